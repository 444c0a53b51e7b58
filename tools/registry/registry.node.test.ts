import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as apollo from '../../src/apollo/index.ts';
import * as library from '../../src/index.ts';
import { allIndicators } from '../../workshop/allIndicators.ts';
import { generatedFiles } from '../storybook/generatedFiles.ts';
import { root } from '../workspace.ts';
import { registryItems } from './items.js';
import { registryFiles } from './registryFiles.ts';

const items = registryItems();
const item = (title: string) => items.find((candidate) => candidate.title === title)!;

test('every export is in the first file of some item, and no name is taken twice', () => {
  const entries = items.map(({ files }) => files[0]!.content).join('');
  const missing = Object.keys({ ...library, ...apollo }).filter(
    (name) => !new RegExp(`^export [a-z ]+ ${name}\\b`, 'm').test(entries),
  );
  expect(missing).toEqual([]);
  expect(new Set(items.map(({ name }) => name)).size).toBe(items.length);
});

test.each(allIndicators)('$name is at most 5 files, with its CSS and no dependency', ({ name }) => {
  const { files, dependencies } = item(name);
  expect(files.length).toBeLessThanOrEqual(5);
  expect(files.map(({ target }) => target)).toContain(`components/meanwhile/spinners/${name}.css`);
  expect(dependencies).toEqual([]);
});

test.each([
  ['withData', 24],
  ['withLoading', 18],
])('%s is at most %d files', (title, most) => {
  expect(item(title).files.length).toBeLessThanOrEqual(most);
});

test("withQuery asks for the peer ranges, and not for this workspace's versions", () => {
  expect(item('withQuery').dependencies).toEqual([
    '@apollo/client@^4.0.0',
    'graphql@^16.0.0 || ^17.0.0',
    'rxjs@^7.3.0',
  ]);
});

test('items bring their packages, and never a test or a barrel', () => {
  const names = (title: string) =>
    item(title).dependencies.map((dependency) => dependency.replace(/@\^.*/, ''));
  expect([names('withQuery'), names('Country'), names('DashboardApp')]).toEqual([
    ['@apollo/client', 'graphql', 'rxjs'],
    ['flag-icons'],
    ['react-router'],
  ]);
  expect(
    items
      .flatMap(({ files }) => files.map(({ path }) => path))
      .filter((path) => /\.test|index/.test(path)),
  ).toEqual([]);
});

test('the development server has the registry too', async () => {
  const server = await createServer({
    configFile: false,
    logLevel: 'silent',
    appType: 'custom',
    plugins: [generatedFiles('r', registryFiles)],
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  onTestFinished(() => server.close());
  const [url] = (await server.listen()).resolvedUrls!.local;
  expect(await library.fetchJson(`${url}r/with-data.json`)).toMatchObject(item('withData'));
});

describe('npm run copy', () => {
  function newApp() {
    const app = mkdtempSync(join(tmpdir(), 'my app '));
    onTestFinished(() => rmSync(app, { recursive: true }));
    writeFileSync(join(app, 'package.json'), '{}');
    mkdirSync(join(app, 'src'));
    const copy = (...args: string[]) =>
      spawnSync(process.execPath, [join(root, 'tools/registry/copy.js'), ...args], {
        env: { ...process.env, INIT_CWD: app },
        encoding: 'utf8',
      });
    return { app, copy, shared: join(app, 'src/components/meanwhile/spinners/Indicator.css') };
  }

  test('adds items that share files one after another, whatever the line endings', () => {
    const { copy, shared } = newApp();
    expect(copy('.', 'ring-spinner').status).toBe(0);
    writeFileSync(shared, `\uFEFF${readFileSync(shared, 'utf8').replaceAll('\n', '\r\n')}`);
    const { status, stdout } = copy('.', 'ArcSpinner');
    expect([status, stdout.match(/Wrote/g)!.length]).toEqual([0, 2]);
  });

  test('keeps an edited file unless told to overwrite it', () => {
    const { copy, shared } = newApp();
    copy('.', 'ring-spinner');
    writeFileSync(shared, 'mine');
    expect(copy('.', 'arc-spinner')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('add --overwrite'),
    });
    expect(readFileSync(shared, 'utf8')).toBe('mine');
    expect(copy('.', 'arc-spinner', '--overwrite').status).toBe(0);
    expect(readFileSync(shared, 'utf8')).toContain('.meanwhile-indicator');
  });

  test('names what was copied from an older release and shares a file that it replaces', () => {
    const { copy, shared } = newApp();
    copy('.', 'ring-spinner', 'dots-spinner', 'compose');
    writeFileSync(shared, 'older');
    writeFileSync(join(shared, '../RingSpinner.css'), 'older');
    expect(copy('.', 'arc-spinner', '--overwrite').stderr).toMatch(/again too: ring-spinner\n/);
    expect(copy('.', 'ring-spinner', '--overwrite').stderr).toBe('');
  });

  test('for an unknown name or a folder that is no app, says so and copies nothing', () => {
    const { app, copy } = newApp();
    expect(copy('.', 'with-data', 'rng-spiner')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('nearest names are ring-spinner'),
    });
    expect(copy('src', 'with-data')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no package.json'),
    });
    expect(readdirSync(join(app, 'src'))).toEqual([]);
  });
});
