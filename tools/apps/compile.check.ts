// Installs the library into real apps, and gives it to their compilers and linters.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { findBrowser } from '../browser/findBrowser.ts';
import { formatsOf } from '../../workshop/export/formats.ts';
import { openExporter } from '../export/openExporter.ts';
import { registryItems } from '../registry/items.js';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { serve } from '../storybook/serve.ts';
import { Sandbox } from '../testing/Sandbox.ts';
import { root } from '../workspace.ts';
import { checkTypes } from './checkTypes.ts';
import { SampleApp } from './SampleApp.ts';

/** Each indicator as the React file that the workshop exports, by the name of that. */
async function exportComponents(): Promise<Map<string, Buffer>> {
  await using storybook = await serve(buildStorybook());
  await using browser = await chromium.launch((await findBrowser()).options);
  await using page = await browser.newPage();
  const files = new Map<string, Buffer>();
  for (const { title } of registryItems().filter((item) => formatsOf(item.title).includes('tsx'))) {
    const exporter = await openExporter(page, storybook.url, title, 'light');
    files.set(`${title}.tsx`, await exporter.make({ args: { size: 64 }, format: 'tsx' }));
  }
  return files;
}
const exported = await exportComponents();

using checkers = await SampleApp.install('checkers');
const tarball = await checkers.packLibrary();

await test('the locked Node has a binary for Linux, macOS and Windows, on x64 and Arm', async () => {
  const lockfile = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  const { version } = lockfile.packages['node_modules/node'];
  for (const system of ['linux', 'darwin', 'win']) {
    for (const arch of ['x64', 'arm64']) {
      const prefix = system === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
      const name = `${prefix}-${system}-${arch}@${version}`;
      assert.equal((await checkers.npm('view', name, 'version')).trim(), version, name);
    }
  }
});

await test('the package is clean under publint and Are the Types Wrong', async () => {
  await checkers.run('publint', 'run', tarball, '--strict');
  await checkers.run('attw', tarball, '--profile', 'node16', '--exclude-entrypoints', 'styles.css');
});

await test('the types of the packed package', async (context) => {
  using app = await SampleApp.install('types', tarball);
  await context.test('on TypeScript 5.9', (one) => checkTypes(one, app.dir, 'typescript-5'));
  await context.test('on TypeScript 7', (one) => checkTypes(one, app.dir, 'typescript'));
});

await test('every item and exported component, alone, type-checks in a strict app without @types/node, also for React 18 and ES2020', async () => {
  const items = registryItems();
  using app = await SampleApp.install(
    'vite-copied',
    ...new Set(items.flatMap((item) => item.dependencies)),
  );
  assert.ok(!existsSync(join(app.dir, 'node_modules/@types/node')));
  writeFileSync(join(app.dir, 'src/main.tsx'), '');
  function write(folder: string, { files }: (typeof items)[number]): void {
    for (const { target, content } of files) {
      const path = join(app.dir, 'src', folder, target);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
  }
  for (const item of items) write(`alone/${item.name}`, item);
  for (const [name, file] of exported) writeFileSync(join(app.dir, 'src', name), file);
  // Our own compiler is several times faster than the app's, for so many copies.
  await app.node(join(root, 'node_modules/typescript/bin/tsc'));

  // That showed that no item lacks a file. For the app's compiler, one copy of each file is enough.
  rmSync(join(app.dir, 'src/alone'), { recursive: true });
  for (const item of items) write('together', item);
  await app.run('tsc');
  // Next.js writes a tsconfig.json that is not strict, and some types narrow differently there.
  await app.run('tsc', '--strict', 'false', '--noUncheckedIndexedAccess', 'false');

  await app.npm('install', '--legacy-peer-deps', '@types/react@18.2', '@types/react-dom@18.2');
  // ES2017 is the target that Next.js writes.
  await app.run('tsc', '--target', 'es2017', '--lib', 'es2020,dom,dom.iterable');
});

await test("every item and exported component passes ESLint with the rules of Vite's template and of Next.js, and survives stylistic fixes", async () => {
  using app = await SampleApp.install('linters');
  await app.copy(...registryItems().map(({ name }) => name));
  for (const [name, file] of exported) writeFileSync(join(app.dir, 'components', name), file);
  for (const rules of ['vite', 'next'])
    await app.run('eslint', '--config', `${rules}.rules.js`, '--no-inline-config', 'components');

  for (const style of ['type', 'interface']) {
    await app.run(
      'eslint',
      '--config',
      'stylistic.rules.js',
      '--fix',
      '--rule',
      `@typescript-eslint/consistent-type-definitions: [warn, ${style}]`,
      'components',
    );
    await app.run('tsc');
  }
});

await test('the package installs from a git URL, and renders in plain Node', async () => {
  using repository = new Sandbox();
  using app = await SampleApp.install('vite-package', `git+${pathToFileURL(repository.dir).href}`);
  assert.match(await app.node('server.js'), /role="progressbar"/);
  assert.ok(!existsSync(join(app.dir, 'node_modules/node')));
});
