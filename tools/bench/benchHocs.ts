import { chromium, type Browser } from 'playwright';
import { findBrowser } from '../browser/findBrowser.ts';
import { bundle, type Bundle } from './bundle.ts';
import { openPage } from './openPage.ts';
import { interleaved, printTable, Samples, type Target } from './statistics.ts';

const REACT = `
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  const host = document.querySelector('#root');`;

/** `run(count)` mounts that many five-HOC chains, updates them all, and returns the ms for each. */
function chainApp(library: string): Promise<Bundle> {
  const app = `${REACT}
    import { compose, pure, renameProp, withHandlers, withProps, withState } from '${library}';
    const Chain = compose(
      withState('count', 'setCount', 0),
      withHandlers({ add: ({ setCount }) => () => setCount((count) => count + 1) }),
      withProps(({ count, step }) => ({ total: count + step })),
      renameProp('total', 'value'),
      pure,
    )(({ value, add }) => <i onClick={add}>{value}</i>);
    host.style.display = 'none';
    window.run = (count) => {
      const root = createRoot(host);
      const times = [1, 2].map((step) => {
        const start = performance.now();
        flushSync(() => root.render(<div>{Array.from({ length: count }, (_, key) => <Chain key={key} step={step} />)}</div>));
        return performance.now() - start;
      });
      if (host.textContent !== '2'.repeat(count)) throw new Error('The chains did not update.');
      root.unmount();
      return times;
    };`;
  return bundle(app, { withReact: true });
}

/** `run()` mounts and unmounts a data chain 1,000 times, in every state, and returns the timers left. */
const LEAK_APP = `${REACT}
  import { compose, withData, withError, withLoading, withWindowSize } from 'meanwhile-ui/index';
  const timers = new Set();
  const { setTimeout: set, clearTimeout: clear } = window;
  window.setTimeout = (work, ms) => { const id = set(() => (timers.delete(id), work()), ms); timers.add(id); return id; };
  window.clearTimeout = (id) => (timers.delete(id), clear(id));
  const load = (n) => (n % 3 === 0 ? new Promise(() => {}) : n % 3 === 1 ? Promise.reject(new Error('Sample')) : Array(1000).fill(n));
  const Chain = compose(withWindowSize, withData('data', { key: ({ n }) => n, load, passStates: true }), withLoading({ delay: 0 }), withError)(({ data }) => data.length);
  const root = createRoot(host);
  const nextTask = () => scheduler.postTask(() => {}, { priority: 'background' });
  window.run = async () => {
    for (let n = 0; n < 1000; n++) {
      flushSync(() => root.render(<Chain n={n} />));
      await nextTask();
      flushSync(() => root.render(null));
    }
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return timers.size;
  };`;

async function leaks(): Promise<Target[]> {
  // Optimised code lives on the heap, and goes on growing for tens of thousands of cycles.
  const { options } = await findBrowser();
  await using browser = await chromium.launch({
    ...options,
    args: [...(options.args ?? []), '--js-flags=--jitless'],
  });
  await using bench = await openPage(browser, await bundle(LEAK_APP, { withReact: true }));
  const rows = [];
  for (let batch = 1; batch <= 6; batch++) {
    const timers = await bench.page.evaluate<number>('run()');
    rows.push({
      Cycles: batch * 1000,
      'Heap, kB': Math.round(await bench.heap()),
      Listeners: await bench.metric('JSEventListeners'),
      Timers: timers,
    });
  }
  printTable('Mounting and unmounting a data chain', rows);
  // The first batches also fill caches, which takes heap once.
  const [before, after] = rows.slice(-2);
  return (['Heap, kB', 'Listeners', 'Timers'] as const).map((what) => [
    `${what}: growth over the last 1,000 cycles`,
    (after?.[what] ?? 0) - (before?.[what] ?? 0),
    'at most',
    0,
  ]);
}

export async function benchHocs(browser: Browser, rounds: number): Promise<Target[]> {
  const apps = {
    Meanwhile: await chainApp('meanwhile-ui/index'),
    'react-recompose': await chainApp('react-recompose'),
  };
  const runs = [1000, 10_000].flatMap((count) =>
    Object.entries(apps).map(([name, app]) => ({ key: `${name} × ${count}`, app, count })),
  );
  const samples = new Samples();
  for (const { key, app, count } of interleaved(runs, rounds)) {
    await using bench = await openPage(browser, app);
    await bench.page.evaluate('for (let warm = 0; warm < 5; warm++) run(1000)');
    for (let repeat = 0; repeat < (count > 1000 ? 5 : 15); repeat++) {
      await bench.heap();
      const [mount, update] = await bench.page.evaluate<[number, number]>(`run(${count})`);
      for (const [measure, ms] of Object.entries({ mount, update, both: mount + update }))
        samples.add(`${key} ${measure}`, ms);
    }
  }
  printTable(
    'Five-HOC chains, ms',
    runs.map(({ key }) => ({
      Chains: key,
      Mount: samples.show(`${key} mount`),
      Update: samples.show(`${key} update`),
    })),
  );
  return [
    ...['mount', 'update'].map((measure): Target => [
      `1,000 chains, ${measure}, over react-recompose`,
      samples.ratio(`Meanwhile × 1000 ${measure}`, `react-recompose × 1000 ${measure}`),
      'at most',
      1,
    ]),
    [
      '10,000 chains over 1,000, mount and update',
      samples.ratio('Meanwhile × 10000 both', 'Meanwhile × 1000 both'),
      'at most',
      12,
    ],
    ...(await leaks()),
  ];
}
