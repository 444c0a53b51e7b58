import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import * as apollo from '../../src/apollo/index.ts';
import * as library from '../../src/index.ts';
import { allIndicators } from '../../workshop/allIndicators.ts';
import { generatedFiles } from '../storybook/generatedFiles.ts';
import { root } from '../workspace.ts';
import { filesIn } from './appFiles.js';
import { forwarderAt, FORWARDERS_DIR } from './forwarders.js';
import { read } from './imports.js';
import { MOVED_EXPORTS, MOVES } from './moves.js';
import { registryItems } from './items.js';
import { llmsText } from './llmsText.ts';
import { registryFiles, rootRegistry } from './registryFiles.ts';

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

test.each(allIndicators)(
  '$name comes with its CSS, and with no HOC and no dependency',
  ({ name }) => {
    const { files, dependencies } = item(name);
    expect(files.map(({ target }) => target)).toContain(
      `components/meanwhile/spinners/${name}.css`,
    );
    expect([files.filter(({ path }) => path.includes('hocs')), dependencies]).toEqual([[], []]);
  },
);

test.each([
  ['ArcSpinner', 490],
  ['RingSpinner', 870],
  ['PendingButton', 1080],
  ['PageProgress', 775],
  ['ErrorBoundary', 1030],
  ['withData', 3830],
  ['Async', 2830],
  ['withAsync', 3815],
])('%s brings at most %d lines into an app', (title, most) => {
  expect(item(title).meta.lines).toBeLessThanOrEqual(most);
});

test('no component or hook brings the machinery of HOCs', () => {
  const plain = items.filter(
    ({ title, files }) =>
      /^([A-Z]|use)/.test(title) &&
      title !== 'Promised' &&
      /^src.(waits|hocs)/.test(files[0]!.path),
  );
  expect(plain.length).toBeGreaterThan(20);
  expect(
    plain
      .filter(({ files }) => files.some(({ path }) => /Hoc\.tsx?$/.test(path)))
      .map(({ title }) => title),
  ).toEqual([]);
});

test('our own loaders know nothing of other data libraries, and no file turns a linter off', () => {
  const having = (pattern: RegExp, among: typeof items) =>
    among.flatMap(({ files }) =>
      files.filter(({ content }) => pattern.test(content)).map(({ path }) => path),
    );
  const loaders = ['withData', 'withPromise', 'withSubscription', 'Promised'].map(item);
  expect(having(/TanStack Query|SWR|Apollo|RTK|isFetching|isValidating/, loaders)).toEqual([]);
  expect(having(/lint-disable|@ts-(ignore|nocheck|expect-error)/, items)).toEqual([]);
});

test("withQuery asks for the peer ranges, and not for this workspace's versions", () => {
  expect(item('withQuery').dependencies).toEqual([
    '@apollo/client@^4.0.11',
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
      .filter((path) => /\.test|^src.(apollo.)?index/.test(path)),
  ).toEqual([]);
});

test('the development server has the registry too', async () => {
  const server = await createServer({
    configFile: false,
    logLevel: 'silent',
    appType: 'custom',
    plugins: [generatedFiles('r/', registryFiles)],
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  onTestFinished(() => server.close());
  const [url] = (await server.listen()).resolvedUrls!.local;
  expect(await library.fetchJson(`${url}r/with-data.json`)).toMatchObject(item('withData'));
});

test('every item has a description, which is the JSDoc of its export, and llms.txt has every item', () => {
  expect(
    items.filter(({ description }) => !/^\S.{15,}\.$/.test(description)).map(({ name }) => name),
  ).toEqual([]);
  const linked = llmsText().match(/(?<=\]\()r\/.*?(?=\))/g);
  expect(linked?.toSorted()).toEqual(items.map(({ name }) => `r/${name}.json`).toSorted());
});

test('the forwarding files are up to date: if not, run `npm run registry`', () => {
  const onDisk = filesIn(join(root, FORWARDERS_DIR)).map((name) => [
    name,
    read(`${FORWARDERS_DIR}/${name}`),
  ]);
  expect(Object.fromEntries(onDisk)).toEqual(
    Object.fromEntries(Object.keys(MOVED_EXPORTS).map((name) => [name, forwarderAt(name)])),
  );
});

test('every move ends at a file of today, and starts at a path that is no longer in use', () => {
  const exists = (name: string) => existsSync(join(root, 'src', name));
  expect(Object.entries(MOVES).filter(([from, to]) => exists(from) || !exists(to))).toEqual([]);
});

test('a released item also puts its export at its old path, in both languages', async () => {
  const target = 'components/meanwhile/hocs/states/PendingButton';
  const inJavaScript = JSON.parse(await registryFiles()['r/js/pending-button.json']!());
  expect([item('PendingButton').files.at(-1), inJavaScript.files.at(-1)]).toMatchObject([
    { target: `${target}.tsx`, content: expect.stringContaining('type PendingButtonProps') },
    {
      target: `${target}.jsx`,
      content: "export { PendingButton } from '../../waits/button/PendingButton';\n",
    },
  ]);
});

test('registry.json is up to date: if not, run `npm run registry`', () => {
  expect(readFileSync(join(root, 'registry.json'), 'utf8') === rootRegistry()).toBe(true);
});
