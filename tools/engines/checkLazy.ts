import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'vite';
import { cacheDir, root } from '../workspace.ts';
import type { Engine } from './Engine.ts';

const dir = join(cacheDir, 'lazy');

/** An app whose query string names the page to load. */
const APP = {
  'index.html': '<!doctype html><main></main><script type="module" src="./main.jsx"></script>',
  'main.jsx': `
    import { lazy } from 'react';
    import { createRoot } from 'react-dom/client';
    import { AsyncBoundary, retryableLazy } from 'meanwhile-ui/index';
    const Page = {
      plain: retryableLazy(() => import('./Plain')),
      styled: retryableLazy(() => import('./Styled').then((module) => ({ default: module.Styled }))),
      sharing: retryableLazy(() => import('./Sharing')),
      other: retryableLazy(() => import('./Other')),
      lazy: lazy(() => import('./Plain')),
    }[location.search.slice(1)];
    createRoot(document.querySelector('main')).render(<AsyncBoundary><Page /></AsyncBoundary>);`,
  'Plain.jsx': 'export default () => <p>Loaded</p>;',
  'Styled.jsx': `import './Styled.css'; export const Styled = () => <p className="styled" hidden>Loaded</p>; export default () => <p>Wrong</p>;`,
  'Styled.css': '.styled { display: block }',
  'Sharing.jsx': `import Shared from './Shared'; export default () => <p>{Shared.loaded}</p>;`,
  'Other.jsx': `import Shared from './Shared'; export default () => <b>{Shared.loaded}</b>;`,
  'Shared.jsx': `export default Object.assign(() => <p>Wrong</p>, { loaded: 'Loaded' });`,
};

/** Vite sets `NODE_ENV` as it builds, so do this only once everything that uses React has been imported. */
export async function buildLazyApp(): Promise<void> {
  mkdirSync(dir, { recursive: true });
  for (const [name, code] of Object.entries(APP)) writeFileSync(join(dir, name), code);
  await build({
    configFile: false,
    root: dir,
    base: './',
    logLevel: 'silent',
    oxc: { jsx: { runtime: 'automatic', development: false } },
    resolve: { alias: { 'meanwhile-ui': join(root, 'src') } },
  });
}

const [FAILED, OFFERED, LOADED] = ['Try again', 'Try again, Reload the page', 'Loaded'];

/** The page to open, the files that fail at first, and what may show after "Try again". */
const CASES: Record<string, { page: string; fails: RegExp; after: string[]; isGone?: true }> = {
  'a chunk fails once': { page: 'plain', fails: /Plain/, after: [LOADED] },
  'a named export and its CSS fail once': { page: 'styled', fails: /Styled/, after: [LOADED] },
  // A browser that remembers the failure gives no way to load that chunk again.
  'a shared chunk fails once': { page: 'sharing', fails: /Shared/, after: [LOADED, OFFERED] },
  'a chunk is gone': { page: 'plain', fails: /Plain/, after: [OFFERED], isGone: true },
  'a shared chunk is gone': { page: 'sharing', fails: /Shared/, after: [OFFERED], isGone: true },
  "React's own lazy": { page: 'lazy', fails: /Plain/, after: [FAILED] },
};

const TYPES: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css' };
const BUTTONS = `[...document.querySelectorAll('button')]`;
const STATE = `${BUTTONS}.map((one) => one.textContent).join(', ') || (document.querySelector('main')?.innerText ?? '')`;

/** What the page shows once that is one of `wanted`, or else after a few seconds. */
async function stateOf(engine: Engine, wanted: string[]): Promise<string> {
  let state = '';
  for (let tries = 0; tries < 20 && !wanted.includes(state); tries++) {
    await setTimeout(500);
    state = (await engine.evaluate(STATE)).trim();
  }
  return state;
}

/** Against a server that fails, `retryableLazy` has to recover or offer a reload, and never reload unasked. */
export async function checkLazy(engine: Engine): Promise<boolean> {
  const rows = [];
  for (const [name, { page, fails, after, isGone }] of Object.entries(CASES)) {
    let [isDown, pageLoads] = [true, 0];
    await using server = createServer(({ url = '' }, response) => {
      const { pathname } = new URL(url, 'http://127.0.0.1');
      const type = TYPES[extname(pathname)];
      if (pathname === '/') pageLoads++;
      response.setHeader('Connection', 'close');
      if (isDown && fails.test(pathname)) return void response.writeHead(isGone ? 404 : 503).end();
      const file = readFileSync(join(dir, 'dist', type ? pathname : 'index.html'));
      response.writeHead(200, { 'Content-Type': type ?? 'text/html' }).end(file);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const press = (index: number): Promise<string> =>
      engine.evaluate(`String(${BUTTONS}[${index}]?.click())`);

    await engine.open(`http://127.0.0.1:${Object(server.address()).port}/?${page}`);
    const first = await stateOf(engine, [FAILED]);
    isDown = !!isGone;
    await press(0);
    const second = await stateOf(engine, after);
    const unasked = pageLoads - 1;
    isDown = false;
    let third =
      second === OFFERED ? await press(1).then(() => stateOf(engine, [LOADED, FAILED])) : '';
    // Now and then, WebKit remembers a failed preload through the reload. "Try again" then has to clear it.
    const isRemembered = third === FAILED && engine.name.startsWith('WebKit');
    if (isRemembered) third = await press(0).then(() => stateOf(engine, [LOADED]));
    const ok =
      first === FAILED &&
      after.includes(second) &&
      unasked === 0 &&
      (second !== OFFERED || third === LOADED);
    rows.push({
      case: name,
      'after Try again': second,
      'after a reload': isRemembered ? `${FAILED}, then ${third}` : third,
      'unasked reloads': unasked,
      ok,
    });
    server.closeAllConnections();
  }
  console.log(`${engine.name}, retryableLazy`);
  console.table(rows);
  return rows.every(({ ok }) => ok);
}
