// A file that apps import keeps working at its old path, through a one-line file that forwards its exports.
import { posix } from 'node:path';
import { read } from './imports.js';
import { MOVED_EXPORTS } from './moves.js';

/** `npm run registry` writes them here, since shadcn reads the files of `registry.json` from the repository. */
export const FORWARDERS_DIR = 'tools/registry/forwarders';

/** @type {(path: string) => string} */
const withoutEnding = (path) => path.replace(/\.tsx?$/, '');

/**
 * @param {string} file Relative to `src`.
 * @returns {string[]} What the package exports from it, such as `Loading` and `type LoadingProps`.
 */
function publicNames(file) {
  const entries = read('src/index.ts') + read('src/inferred.ts');
  return [...entries.matchAll(/^export (type )?\{([^}]*)\} from '\.\/(.*)'/gm)]
    .filter(([, , , from]) => from === withoutEnding(file))
    .flatMap(([, type = '', names = '']) =>
      (names.match(/\w[\w ]*\w/g) ?? []).map((name) => type + name),
    );
}

/**
 * @param {string} oldPath A key of `MOVED_EXPORTS`.
 * @returns {string} The source of its forwarding file.
 */
export function forwarderAt(oldPath) {
  const file = MOVED_EXPORTS[oldPath] ?? '';
  const names = publicNames(file);
  const from = posix
    .relative(posix.dirname(oldPath), withoutEnding(file))
    .replace(/^(?!\.\.)/, './');
  // `export *` would be shorter, but the lint rule for Fast Refresh refuses it.
  return names.every((name) => name.startsWith('type '))
    ? `export type { ${names.join(', ').replaceAll('type ', '')} } from '${from}';\n`
    : `export { ${names.join(', ')} } from '${from}';\n`;
}

/**
 * @param {string} file Relative to the root.
 * @returns {string[]} The paths, relative to `src`, at which a release exported it.
 */
export function oldPathsOf(file) {
  return Object.keys(MOVED_EXPORTS).filter((oldPath) => `src/${MOVED_EXPORTS[oldPath]}` === file);
}
