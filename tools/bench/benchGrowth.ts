import type { Browser } from 'playwright';
import { interleaved, printTable, Samples, type Target } from './statistics.ts';
import { peers, spinnerApp } from './subjects.ts';
import { wholeWait } from './wholeWait.ts';

const wait = (props: string, provider: string = ''): string => `
  import { Async } from 'meanwhile-ui/waits/async/Async';
  import { MeanwhileProvider } from 'meanwhile-ui/waits/provider/MeanwhileProvider';
  const Wait = () => <div style={{ margin: -16 }}><Async source={{ loading: true }} ${props}>{() => null}</Async></div>;
  export const Spinner = ${provider ? `() => <MeanwhileProvider ${provider}><Wait /></MeanwhileProvider>` : 'Wait'};`;

const [WAIT, SLOW, AT_ONCE] = ['Async', 'Async, slow after 1 s', 'Async, with no delay'];

/** Each subject, and how many of it. */
const subjects: [name: string, source: string, counts: number[]][] = [
  [WAIT, wait(''), [1, 50, 500]],
  [SLOW, wait('', 'slowAfter={1000}'), [50, 500]],
  [AT_ONCE, wait('delay={0}'), [1]],
  ['ClipLoader', peers.ClipLoader ?? '', [1, 50, 500]],
];

/** How the cost of default waits grows with their number, and what one costs to mount. */
export async function benchGrowth(browser: Browser, rounds: number): Promise<Target[]> {
  const built = await Promise.all(
    subjects.map(async ([name, source, counts]) => {
      const app = await spinnerApp(source);
      return counts.map((count) => ({ key: `${name} × ${count}`, app, count }));
    }),
  );
  const samples = new Samples();
  for (const { key, app, count } of interleaved(built.flat(), rounds))
    for (const [measure, ms] of Object.entries(
      await wholeWait(browser, app, { count, seconds: 2 }),
    ))
      samples.add(`${key} ${measure}`, ms);

  printTable(
    'Default waits, ms',
    built.flat().map(({ key }) => ({
      Wait: key,
      Mount: samples.show(`${key} mount`),
      'A whole wait, main thread': samples.show(`${key} main`),
    })),
  );
  return [
    ...[WAIT, SLOW].map((name): Target => [
      `${name}: main thread of 500, over 50`,
      samples.ratio(`${name} × 500 main`, `${name} × 50 main`),
      'at most',
      12,
    ]),
    ...[WAIT, AT_ONCE].map((name): Target => [
      `${name}: mount of one, over ClipLoader`,
      samples.ratio(`${name} × 1 mount`, 'ClipLoader × 1 mount'),
      'at most',
      2,
    ]),
  ];
}
