import { createHash } from 'node:crypto';

const IMPORT = /^import\s+(?:[^'";]*?from\s*)?['"][^'"]*['"];?/gm;
const SLOT = /\$\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g;
const TEMPLATE = String.raw`\`(?:\\.|${SLOT.source}|[^\`\\])*\``;
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/;
const TEXT = new RegExp(`${COMMENT_OR_STRING.source}|${TEMPLATE}`, 'g');

/**
 * @param {string} token A comment, a string or a template.
 * @returns {string} A word that stands for it. The spaces in a string count; its kind of quote does not.
 */
function asWord(token) {
  const inside = token.slice(1, -1);
  const text = token.startsWith('/')
    ? token.replace(/\s/g, '')
    : token.startsWith('`')
      ? inside.replace(SLOT, (_, code) => `{${plainScript(code)}}`).replace(/\n\s*/g, '\n')
      : inside.replace(/\\?['"]/g, '"');
  return `_${Buffer.from(text).toString('hex')}_`;
}

/**
 * @param {string} before
 * @param {string} inside
 * @param {string} after
 * @returns {boolean} Whether these parentheses only serve the layout.
 */
function isLayout(before, inside, after) {
  const isLoneParameter = /^[\w$]+$/.test(inside) && after.startsWith('=>');
  const isWholeValue =
    /(return|throw|=>|[^=!<>]=|[^?]\?|:)$/.test(before) && !/^[-+*/%&|?.<>=([]/.test(after);
  // Without them, an object after an arrow would be a block.
  return isLoneParameter || (isWholeValue && !inside.startsWith('{')) || /^<.*>$/.test(inside);
}

/** @type {(code: string) => string} A space counts only between two words. */
const tight = (code) => code.replace(/\s+/g, ' ').replace(/(?<![\w$]) | (?![\w$])/g, '');

/**
 * @param {string} source
 * @returns {string}
 */
function plainScript(source) {
  const code = tight(source.replace(/\{['"] ['"]\}/g, ' ').replace(TEXT, asWord))
    .replace(/,(?=[)\]}>])/g, '')
    // A union that is broken over lines gets a bar in front.
    .replace(/(?<!\|)\|(?!\|)/g, ' ');
  const letters = code.split('');
  const opened = [];
  for (const { 0: bracket, index: end } of code.matchAll(/[()]/g)) {
    if (bracket === '(') {
      opened.push(end);
      continue;
    }
    const start = opened.pop() ?? end;
    const before = code.slice(Math.max(0, start - 6), start);
    if (isLayout(before, code.slice(start + 1, end), code.slice(end + 1, end + 3)))
      letters[start] = letters[end] = ' ';
  }
  return tight(letters.join('').replaceAll(';', ' '));
}

/**
 * @param {string} source
 * @returns {string} A space in a selector or a value counts.
 */
function plainCss(source) {
  return source
    .replace(new RegExp(COMMENT_OR_STRING, 'g'), asWord)
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>/]) ?|(\() | (\))/g, '$1$2$3')
    .trim();
}

/**
 * A hash of source code that stays the same through a formatter. It passes over layout, quotes,
 * semicolons, trailing commas, the parentheses that go with line breaks, and the order of imports.
 * @param {string} source
 * @param {string} name The file's name.
 * @returns {string}
 */
export function hashIgnoringFormat(source, name) {
  const imported = (source.match(IMPORT) ?? [])
    .flatMap((statement) => statement.match(/[\w$./@-]+/g) ?? [])
    .filter((word) => !['import', 'type', 'from'].includes(word));
  const code = name.endsWith('.css') ? plainCss(source) : plainScript(source.replace(IMPORT, ''));
  const hash = createHash('sha256').update([...new Set(imported)].sort().join());
  return hash.update(code).digest('hex').slice(0, 16);
}
