// The workspace runs the review from its source, with its own packages. These hold the package to the same.
import { globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { PINNED } from '../../review/src/browser/pinnedChromium.ts';
import { root } from '../workspace.ts';

const read = (file: string) => readFileSync(join(root, file), 'utf8');
const { dependencies, devDependencies } = JSON.parse(read('review/package.json'));
const installed = (name: string): string =>
  JSON.parse(read(`node_modules/${name}/package.json`)).version;

test('it imports only its own files, and the packages that it declares', () => {
  const files = globSync('review/{*,src/**/*,proof/*}.ts', { cwd: root });
  const targets = files.flatMap((file) =>
    [...read(file).matchAll(/(?:^import |^\S.*from |import\()'([^'$]+)'/gm)].map(([, name]) =>
      name!.startsWith('.')
        ? relative(root, join(root, dirname(file), name!)).split(/[\\/]/)[0]
        : name!.replace(/^node:.*/, 'node').split('/')[0],
    ),
  );
  const known = ['review', 'node', ...Object.keys({ ...dependencies, ...devDependencies })];
  expect(targets.length).toBeGreaterThan(200);
  expect(targets.filter((name) => !known.includes(name!))).toEqual([]);
});

test('the versions that it asks for are those that are tested here', () => {
  const wanted = { ...dependencies, [PINNED.name]: PINNED.version };
  for (const [name, range] of Object.entries<string>(wanted)) {
    // The part that the range holds fixed.
    const fixed = range.replace(/^\^(0\.\d+|\d+).*|^~(\d+\.\d+).*/, '$1$2.');
    expect(installed(name).slice(0, fixed.length), name).toBe(fixed);
  }
});
