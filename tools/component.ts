// npm run component -- <Name>: lists a component or a HOC where it is missing, and runs every check of it.
import { appendFileSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildPackage } from './package/buildPackage.ts';
import { whyUnshippable } from './package/whyUnshippable.js';
import { packageFiles, read } from './registry/imports.js';
import { rootRegistry } from './registry/registryFiles.ts';
import { runParts, vitest } from './runParts.ts';
import { buildStorybook } from './storybook/buildStorybook.ts';
import { readIndex } from '../review/src/storybook/readIndex.ts';
import { runTool, UserError } from '../review/src/UserError.ts';
import { root } from './workspace.ts';

const find = (pattern: string): string[] =>
  globSync(pattern, { cwd: root }).map((file) => file.replaceAll('\\', '/'));

function sourceOf(name: string): string {
  const [file, other] = find(`src/**/${name}.{ts,tsx}`);
  if (other) throw new UserError(`${file} and ${other} have the same name. Rename one.`);
  if (!file || !new RegExp(`^export [a-z ]+ ${name}\\b`, 'm').test(read(file))) {
    throw new UserError(
      `No file in src is named ${name}.tsx and has \`export function ${name}\` or \`export const ${name}\`. Your own go in src/components.`,
    );
  }
  return file;
}

/** Adds `file` to the package and to the registry. If the package then does not build, both lists stay as they were. */
function list(file: string): void {
  const before = ['src/index.ts', 'registry.json'].map((path) => ({
    path,
    bytes: readFileSync(join(root, path)),
  }));
  try {
    if (!file.startsWith('src/examples/') && !packageFiles().includes(file)) {
      const line = `export * from '${file.replace(/^src/, '.').replace(/\.tsx?$/, '')}';`;
      appendFileSync(join(root, 'src/index.ts'), `${line}\n`);
    }
    buildPackage();
    const registry = rootRegistry();
    if (registry !== read('registry.json')) writeFileSync(join(root, 'registry.json'), registry);
  } catch (error) {
    for (const { path, bytes } of before) writeFileSync(join(root, path), bytes);
    throw error;
  }
  for (const { path, bytes } of before)
    if (!bytes.equals(readFileSync(join(root, path)))) console.log(`Updated ${path}.`);
}

await runTool(async () => {
  const [name = '', more] = parseArgs({ allowPositionals: true }).positionals;
  if (more || !/^\w+$/.test(name))
    throw new UserError('Give the name of one component or HOC: npm run component -- ArcSpinner');
  const file = sourceOf(name);
  const stories = readIndex(buildStorybook()).filter(
    ({ type, title, componentPath }) =>
      type === 'story' && (componentPath === `./${file}` || title.split('/').at(-1) === name),
  );
  if (stories.length === 0)
    throw new UserError(
      `${name} has no story. Write stories/components/${name}.stories.tsx, with a title that ends in ${name}.`,
    );

  const obstacle =
    file.startsWith('src/examples/') || packageFiles().includes(file)
      ? undefined
      : whyUnshippable([file]);
  if (obstacle) console.log(`${name} is left out of the package and the registry: ${obstacle}`);
  else list(file);

  const tests = find(`src/**/${name}.*test*.{ts,tsx}`);
  const own = [
    ...new Set([...find(`src/**/${name}.*`), ...stories.map(({ importPath }) => importPath)]),
  ];
  const everywhere = vitest('react-newest', 'types', 'node', 'slow');
  const isIndicator = file.startsWith('src/spinners/');
  const suites = isIndicator
    ? ['src/spinners/conformance']
    : !obstacle && /^[a-z]|^Promised/.test(name)
      ? ['src/hocs/conformance']
      : [];
  const parts: Record<string, string[] | false> = {
    Formatting: ['node_modules/oxfmt/bin/oxfmt', '--check', ...own],
    Lint: [
      'node_modules/oxlint/bin/oxlint',
      '--type-aware',
      '--deny-warnings',
      ...own.filter((one) => /\.tsx?$/.test(one)),
    ],
    Types: ['node_modules/typescript/bin/tsc'],
    'Its own tests': tests.length > 0 && [...everywhere, ...tests],
    [`What every ${isIndicator ? 'indicator' : 'HOC'} has to do`]: suites.length > 0 && [
      ...everywhere,
      ...suites,
      '--hideSkippedTests',
      '-t',
      `\\b${name}\\b`,
    ],
    'The package, its list in public-api.txt, and the registry': !obstacle && [
      ...vitest('node'),
      'tools/package/',
      'tools/registry/registry',
      '--update',
    ],
    'Its stories: play, axe, and the visual review, which fails until what is new is approved': [
      'review/src/cli.ts',
      '--all',
      '--axe',
      ...stories.map(({ id }) => `story:${id}`),
    ],
  };
  return runParts(Object.entries(parts).flatMap(([title, args]) => (args ? [[title, args]] : [])));
});
