import type { Browser } from 'playwright';
import { interleaved, printTable, Samples, type Target } from './statistics.ts';
import { ours, peers, spinnerApp } from './subjects.ts';
import { wholeWait } from './wholeWait.ts';

const wait = (props: string, provider?: string): string => `
  import { Async } from 'meanwhile-ui/waits/async/Async';
  import { MeanwhileProvider } from 'meanwhile-ui/waits/provider/MeanwhileProvider';
  const Wait = () => <div style={{ margin: -16 }}><Async source={{ loading: true }} ${props}>{() => null}</Async></div>;
  export const Spinner = ${provider ? `() => <MeanwhileProvider ${provider}><Wait /></MeanwhileProvider>` : 'Wait'};`;

const [SLOW, AT_ONCE, PEER] = ['Async, slow after 1 s', 'Async, with no delay', 'ClipLoader'];

/** Each subject, and how many of it. */
const subjects: [name: string, source: string | undefined, counts: number[]][] = [
  ['Async', wait(''), [1, 50, 500]],
  [SLOW, wait('', 'slowAfter={1000}'), [50, 500]],
  [AT_ONCE, wait('delay={0}'), [1]],
  ['Loading', ours.Loading, [1]],
  [PEER, peers.ClipLoader, [1, 50, 500]],
];

/** How the cost of default waits grows with their number, and what one costs to mount. */
export async function benchGrowth(browser: Browser, rounds: number): Promise<Target[]> {
  const built = subjects.map(async ([name, source = '', counts]) => {
    const app = await spinnerApp(source);
    return counts.map((count) => ({ key: `${name} × ${count}`, app, count }));
  });
  const runs = (await Promise.all(built)).flat();
  const { single = [], many = [] } = Object.groupBy(runs, ({ count }) =>
    count === 1 ? 'single' : 'many',
  );

  const samples = new Samples();
  for (const { key, app, count } of interleaved(many, rounds))
    samples.add(key, (await wholeWait(browser, app, { count, seconds: 2 })).main ?? Number.NaN);
  // A few ms vary most, and are quick to repeat.
  for (const { key, app, count } of interleaved(single, 7 * rounds))
    samples.add(key, (await wholeWait(browser, app, { count, seconds: 0 })).mount ?? Number.NaN);

  const rows = (some: typeof runs): Record<string, string>[] =>
    some.map(({ key }) => ({ Wait: key, ms: samples.show(key) }));
  printTable('A whole wait, main thread', rows(many));
  printTable('Mount', rows(single));
  return [
    ...['Async', SLOW].map((name): Target => [
      `${name}: main thread of 500, over 50`,
      samples.ratio(`${name} × 500`, `${name} × 50`),
      'at most',
      12,
    ]),
    ...['Async', 'Loading', AT_ONCE].map((name): Target => [
      `${name}: mount of one, over ${PEER}`,
      samples.ratio(`${name} × 1`, `${PEER} × 1`),
      'at most',
      2,
    ]),
  ];
}
