import { createHash } from 'node:crypto';

const IMPORT = /^import\s+(?:[^'";]*?from\s*)?['"][^'"]*['"];?/gm;
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|[^]/g;

/**
 * @param {string} token
 * @returns {string}
 */
function gistOfToken(token) {
  // The spaces in a string count. Its kind of quote does not.
  if (token.length > 1 && /^['"]/.test(token)) return token.slice(1, -1).replace(/\\?['"]/g, '"');
  return token.replace(/[\s;,()'"]/g, '');
}

/**
 * A hash of source code that stays the same through a formatter: it passes over layout, quotes,
 * semicolons, commas, parentheses and the order of imports.
 * @param {string} source
 * @returns {string}
 */
export function gistOf(source) {
  const imported = (source.match(IMPORT) ?? [])
    .flatMap((statement) => statement.match(/[\w$./@-]+/g) ?? [])
    .filter((word) => !['import', 'type', 'from'].includes(word));
  const code = source
    .replace(IMPORT, '')
    .replace(/\{['"] ['"]\}/g, '')
    .replace(TOKEN, gistOfToken)
    // A union that is broken over lines gets a bar in front.
    .replace(/(?<!\|)\|(?!\|)/g, '');
  const hash = createHash('sha256').update([...new Set(imported)].sort().join());
  return hash.update(code).digest('hex').slice(0, 16);
}
