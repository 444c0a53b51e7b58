import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { themeProperties } from '../../src/hocs/theme/themeProperties.ts';
import { themes } from '../../src/hocs/theme/themes.ts';
import { buildPackage } from './buildPackage.ts';

const dist = buildPackage();
const read = (file: string) => readFileSync(join(dist, file), 'utf8');
const files = (pattern: string) =>
  globSync(pattern, { cwd: dist, exclude: ['cjs'] })
    .map((file) => file.replaceAll('\\', '/'))
    .toSorted();
const bare = (file: string) =>
  read(file)
    .replace(/^ *(\/\*[^]*?\*\/|\/\/.*)\n/gm, '')
    .replace(/^(import .*|export \{\};)?\n/gm, '');

/** The declarations that the two entry points lead to. */
function publicDeclarations() {
  const reached = new Set(['index.d.ts', 'apollo/index.d.ts']);
  for (const file of reached) {
    for (const [, path] of read(file).matchAll(/['"](\.\.?\/.*?)\.js['"]/g))
      reached.add(join(file, '..', `${path}.d.ts`).replaceAll('\\', '/'));
  }
  return [...reached].toSorted();
}

// Programs written against a release have to keep working. If a change here only adds to the list,
// update it with `npx vitest run --project node tools/package --update`.
test('the public API is what the committed list says', async () => {
  const properties = new Set([
    ...read('styles.css').match(/--meanwhile-[\w-]+/g)!,
    ...Object.keys(themeProperties(themes.light)),
  ]);
  const sections = [
    `# CSS custom properties\n${[...properties].toSorted().join('\n')}\n`,
    ...publicDeclarations().map((file) => `# ${file}\n${bare(file)}`),
  ];
  await expect(sections.join('\n')).toMatchFileSnapshot('public-api.txt');
});

test('no public type is or contains `any`', () => {
  expect(
    publicDeclarations().filter((file) => /(?<![\w~'])any\b(?! )|: any\b/.test(bare(file))),
  ).toEqual([]);
});

test('declarations keep their JSDoc, and every module has a source map', () => {
  expect(read('spinners/RingSpinner.d.ts')).toContain('@default 45');
  expect(files('**/*.js.map')).toEqual(files('**/*.js').map((file) => `${file}.map`));
});

test("'use client' is on the modules that need it, and on no indicator", () => {
  const isClient = (file: string) => /^['"]use client['"]/.test(read(file));
  const needsClient = (file: string) =>
    /^import \{[^}]*\b(use[A-Z]\w+|createContext|Component)\b[^}]*\} from ['"](react|@apollo)/m.test(
      read(file),
    );
  expect(files('**/*.js').filter((file) => needsClient(file) && !isClient(file))).toEqual([]);
  expect(files('{index.js,spinners/*.js,waits/data/fetchJson.js}').filter(isClient)).toEqual([]);
});

test("the code needs none of ES2021's and ES2022's additions", () => {
  const newer = /Object\.hasOwn\(|\.(at|replaceAll|findLast)\(|\?\?=|\|\|=|\bthis\.#/;
  expect(files('**/*.js').filter((file) => newer.test(bare(file)))).toEqual([]);
});

test('only the Apollo entry point imports anything but React', () => {
  const others = files('**/*.js').filter((file) =>
    /from ['"](?!\.|react(-dom)?['"/])/.test(read(file)),
  );
  expect(others).toEqual(['apollo/withMutation.js', 'apollo/withQuery.js']);
});
