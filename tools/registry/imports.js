// Reads what the library's files import. The registry and the package both follow that.
import { readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const ENTRY_POINTS = ['src/index.ts', 'src/apollo/index.ts'];

const IN_SCRIPT =
  /^(?:(?:import|export) [^;'"]*from|import) ['"](.*)['"]|\bimport\(['"](\..*?)['"]\)/gm;
export const IN_CSS = /^@import (?:url\()?['"](.*?)['"].*;\n?/gm;

/**
 * @param {string} path
 * @returns {string}
 */
export function read(path) {
  return readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
}

/**
 * @param {string} file
 * @param {string} specifier
 * @returns {string} A file as its path from the root, or a package by its name.
 */
function resolveImport(file, specifier) {
  if (!specifier.startsWith('.'))
    return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  const path = posix.join(posix.dirname(file), specifier);
  const found = ['.ts', '.tsx', '', '/index.ts', '/index.tsx']
    .map((ending) => path + ending)
    .find((candidate) => statSync(join(root, candidate), { throwIfNoEntry: false })?.isFile());
  if (!found) throw new Error(`${file} imports ${specifier}, which does not exist.`);
  return found;
}

/**
 * @param {string} file
 * @param {string} [source]
 * @returns {string[]} In the order in which it imports them.
 */
export function importsOf(file, source = read(file)) {
  if (!/\.(tsx?|css)$/.test(file)) return [];
  return [...source.matchAll(file.endsWith('.css') ? IN_CSS : IN_SCRIPT)].map(([, one, other]) =>
    resolveImport(file, one ?? other ?? ''),
  );
}

/**
 * @param {string[]} [entries]
 * @returns {string[]} Every file of the package, or that `entries` need, each after what it imports.
 */
export function packageFiles(entries = ENTRY_POINTS) {
  const [seen, ordered] = [new Set(), /** @type {string[]} */ ([])];
  /** @type {(file: string) => void} */
  function visit(file) {
    if (seen.has(file) || !/^[^@].*\//.test(file)) return;
    seen.add(file);
    importsOf(file).forEach(visit);
    ordered.push(file);
  }
  entries.forEach(visit);
  return ordered;
}

/**
 * @param {string} index
 * @returns {string[]} The files whose namesakes it exports, also through another index.
 */
export function exportedBy(index) {
  const statements = read(index).matchAll(/^export (\*|\{[^}]*\}) from ['"](.*)['"]/gm);
  return [...statements].flatMap(([, names = '', specifier = '']) => {
    const file = resolveImport(index, specifier);
    const { name } = posix.parse(file);
    if (name === 'index') return exportedBy(file);
    return names === '*' || new RegExp(`[{,]\\s+${name}\\b`).test(names) ? file : [];
  });
}
