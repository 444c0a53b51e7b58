// For apps without TypeScript. Node cannot take the types out of JSX, so this alone needs the set-up.
import { format } from 'oxfmt';
import { transformWithOxc } from 'vite';

/** The compiler drops empty lines, but keeps comments. */
const GAP = '// (gap)';

/**
 * @param {string} source
 * @param {string} path
 * @returns {Promise<string>}
 */
export async function toJavaScript(source, path) {
  if (!/\.tsx?$/.test(path)) return source;
  const { code } = await transformWithOxc(source.replace(/\n\n(?!\s*[<{])/g, `\n${GAP}\n`), path, {
    jsx: 'preserve',
    target: 'esnext',
    tsconfig: false,
  });
  const spaced = code.replaceAll(GAP, '').replace(/^export \{\};$/m, '');
  return (await format('file.jsx', spaced, { singleQuote: true, printWidth: 100 })).code;
}
