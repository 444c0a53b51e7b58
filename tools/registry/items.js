// JavaScript with no imports but Node's, so that `npm run copy` needs no install and no network.
import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { forwarderAt, FORWARDERS_DIR, oldPathsOf } from './forwarders.js';
import { ENTRY_POINTS, exportedBy, importsOf, read, root } from './imports.js';

/** Where the files go in an app: under `src`, if it has one. */
export const TARGET = 'components/meanwhile';

/** @import { Item } from '../../workshop/docs/Item.ts' */

// An app may be on any release that fits, and not only on the one that is tested here.
const { devDependencies, peerDependencies } = JSON.parse(read('package.json'));
const apollo = JSON.parse(read('package-lock.json')).packages['node_modules/@apollo/client'];
/** @type {Record<string, string>} */
const ranges = { ...devDependencies, ...apollo.peerDependencies, ...peerDependencies };

/**
 * @param {string} title
 * @returns {string} `RingSpinner` as `ring-spinner`.
 */
export function kebab(title) {
  return title.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
}

/**
 * @typedef {object} Dialect The language that an app gets its copies in.
 * @property {(source: string, path: string) => string | Promise<string>} convert
 * @property {(name: string) => string} copyName
 * @property {(name: string) => string} sourceName
 */

/** @type {Dialect} */
export const TYPESCRIPT = { convert: (source) => source, copyName: String, sourceName: String };

/** @returns {Promise<Dialect>} */
export async function javaScript() {
  if (!existsSync(join(root, 'node_modules/vite')))
    throw new Error(
      'Writing JavaScript needs a compiler. Run `npm run setup` in the checkout first.',
    );
  const { toJavaScript } = await import('./toJavaScript.js');
  return {
    convert: toJavaScript,
    copyName: (name) => name.replace(/\.ts(?=x?$)/, '.js'),
    sourceName: (name) => name.replace(/\.js(?=x?$)/, '.ts'),
  };
}

/**
 * @param {string[]} entries
 * @param {(path: string) => string} textOf
 * @returns {{ files: Map<string, string>, packages: string[] }} All that they import, with the ranges of the packages.
 */
function reach(entries, textOf) {
  const reached = new Set(entries);
  const files = new Map();
  for (const next of reached) {
    if (next.startsWith('src/')) {
      files.set(next, textOf(next));
      for (const found of importsOf(next, files.get(next))) reached.add(found);
    }
    // Its own peers, which not every package manager adds by itself.
    if (next === '@apollo/client') reached.add('graphql').add('rxjs');
  }
  const packages = [...reached].filter((name) => name in ranges && !/^react(-dom)?$/.test(name));
  return { files, packages: packages.sort().map((name) => `${name}@${ranges[name]}`) };
}

/**
 * In JavaScript that is fewer files, since those with only types are not imported.
 * @param {string[]} entries
 * @param {Dialect} dialect
 * @returns {Promise<ReturnType<typeof reach>>}
 */
export async function follow(entries, { convert }) {
  const texts = new Map();
  for (const [path, source] of reach(entries, read).files)
    texts.set(path, await convert(source, path));
  return reach(entries, (path) => texts.get(path));
}

/**
 * @param {string} entry
 * @returns {string} The first paragraph of the JSDoc of the export that the file is named after.
 */
function describe(entry) {
  const declared = String.raw`(?:(?!\*/)[^])*(?=\*/\nexport [a-z ]+ ${posix.parse(entry).name}\b)`;
  const [, comment = ''] = new RegExp(String.raw`/\*\*(${declared})`).exec(read(entry)) ?? [];
  const [first = ''] = comment
    .replace(/^ \* ?/gm, '')
    .trim()
    .split(/\n\n|\n@/);
  return first.replace(/\s+/g, ' ');
}

/**
 * @param {string} entry
 * @param {ReturnType<typeof reach>} reached
 * @param {Dialect} dialect
 * @returns {Item}
 */
export function itemFor(entry, { files, packages }, { copyName }) {
  const title = posix.parse(entry).name;
  /** @type {(path: string, name: string, content: string) => Item['files'][number]} */
  const fileAt = (path, name, content) => ({
    path: copyName(path),
    type: 'registry:file',
    target: copyName(`${TARGET}/${name}`),
    content,
  });
  const all = [
    ...[...files].map(([path, content]) => fileAt(path, path.replace('src/', ''), content)),
    ...oldPathsOf(entry).map((name) => {
      const source = forwarderAt(name);
      // It is one line, so this is all that a compiler would do to it.
      const content = copyName(name) === name ? source : source.replace(/, type \w+/g, '');
      return fileAt(`${FORWARDERS_DIR}/${name}`, name, content);
    }),
  ];
  return {
    name: kebab(title),
    type: 'registry:item',
    title,
    description: describe(entry),
    meta: {
      lines:
        all
          .map(({ content }) => content)
          .join('')
          .split('\n').length - 1,
    },
    dependencies: packages,
    files: all,
  };
}

/** @returns {Item[]} One for each file that the package exports a value from, and for each example. */
export function registryItems() {
  const exported = ENTRY_POINTS.flatMap(exportedBy);
  const examples = readdirSync(join(root, 'src/examples'))
    .filter((folder) => folder !== 'ui')
    .flatMap((folder) =>
      readdirSync(join(root, 'src/examples', folder))
        .filter((file) => /^[A-Z]\w*\.tsx?$/.test(file))
        .map((file) => `src/examples/${folder}/${file}`),
    );
  return [...new Set([...exported, ...examples])]
    .map((entry) => itemFor(entry, reach([entry], read), TYPESCRIPT))
    .sort((a, b) => a.name.localeCompare(b.name));
}
