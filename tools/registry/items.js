// JavaScript with no imports but Node's, so that `npm run copy` needs no install and no network.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Where the files go in an app: under `src`, if it has one. */
const TARGET = 'components/meanwhile';

/** @import { Item } from '../../workshop/docs/Item.ts' */

/**
 * @param {string} path
 * @returns {string}
 */
function read(path) {
  return readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
}

/**
 * @param {string} title
 * @returns {string} `RingSpinner` as `ring-spinner`.
 */
export function kebab(title) {
  return title.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
}

/**
 * @param {string} file
 * @returns {string[]} What it imports: files as paths from the root, and packages by name.
 */
function importsOf(file) {
  const specifiers = [
    ...read(file).matchAll(/^(?:(?:import|export) [^;']*from|import) '(.*)';/gm),
  ].map(([, specifier = '']) => specifier);
  return specifiers.map((specifier) => {
    if (!specifier.startsWith('.'))
      return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
    const path = posix.join(posix.dirname(file), specifier);
    const found = [`${path}.ts`, `${path}.tsx`, path].find((candidate) =>
      existsSync(join(root, candidate)),
    );
    if (!found) throw new Error(`${file} imports ${specifier}, which does not exist.`);
    return found;
  });
}

/**
 * @param {string} entry
 * @param {Record<string, string>} versions
 * @returns {Item}
 */
function itemFor(entry, versions) {
  const reached = new Set([entry]);
  for (const next of reached) {
    if (/^src\/.*\.tsx?$/.test(next)) for (const found of importsOf(next)) reached.add(found);
    // Its own peers, which not every package manager adds by itself.
    if (next === '@apollo/client') reached.add('graphql').add('rxjs');
  }
  const title = posix.parse(entry).name;
  return {
    name: kebab(title),
    type: 'registry:item',
    title,
    dependencies: [...reached]
      .filter((name) => name in versions && !/^react(-dom)?$/.test(name))
      .sort()
      .map((name) => `${name}@${versions[name]}`),
    files: [...reached]
      .filter((path) => path.startsWith('src/'))
      .map((path) => ({
        path,
        type: 'registry:file',
        target: path.replace('src', TARGET),
        content: read(path),
      })),
  };
}

/** @returns {Item[]} One for each file that the package exports a value from, and for each example. */
export function registryItems() {
  const exported = ['src/index.ts', 'src/apollo/index.ts'].flatMap((index) =>
    importsOf(index).filter((file) =>
      new RegExp(`^export \\{\\s+${posix.parse(file).name}\\b`, 'm').test(read(index)),
    ),
  );
  const examples = readdirSync(join(root, 'src/examples'))
    .filter((folder) => folder !== 'ui')
    .flatMap((folder) =>
      readdirSync(join(root, 'src/examples', folder))
        .filter((file) => /^[A-Z]\w*\.tsx?$/.test(file))
        .map((file) => `src/examples/${folder}/${file}`),
    );
  // An app may be on any release that fits, and not only on the one that is tested here.
  const { devDependencies, peerDependencies } = JSON.parse(read('package.json'));
  const apollo = JSON.parse(read('package-lock.json')).packages['node_modules/@apollo/client'];
  const versions = { ...devDependencies, ...apollo.peerDependencies, ...peerDependencies };
  return [...new Set([...exported, ...examples])]
    .map((entry) => itemFor(entry, versions))
    .sort((a, b) => a.name.localeCompare(b.name));
}
