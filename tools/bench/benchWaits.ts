import type { Browser } from 'playwright';
import { layoutShifts } from '../testing/layoutShifts.ts';
import { bundle, gzipped } from './bundle.ts';
import { costPerSecond } from './costPerSecond.ts';
import { openPage } from './openPage.ts';
import { interleaved, printTable, Samples, type Target } from './statistics.ts';

const PLAIN = 'Plain cards';
const MEASURING = 'shimmer-from-structure';
const REPAINTING = 'A background-position shimmer';

/** For each wait: what it imports, and 100 cards or one line of text in it. */
const subjects: Record<string, [imports: string, jsx: string]> = {
  [PLAIN]: ['', 'cards(() => <Card />)'],
  AutoSkeleton: [
    "{ AutoSkeleton as Wait } from 'meanwhile-ui/waits/skeleton/AutoSkeleton'",
    '<Wait>{cards(() => <Card />)}</Wait>',
  ],
  'react-loading-skeleton': [
    "Wait from 'react-loading-skeleton'; import 'react-loading-skeleton/dist/skeleton.css'",
    'cards(() => <Card picture={<Wait circle width={32} height={32} />} name={<Wait />} role={<Wait />} about={<Wait count={2} />} action={<Wait width={60} height={21} />} />)',
  ],
  [MEASURING]: [
    "{ Shimmer as Wait } from 'shimmer-from-structure'",
    '<Wait loading><div className="cards">{cards(() => <Card />)}</div></Wait>',
  ],
  [REPAINTING]: ['', '<span className="repainting">Thinking it over…</span>'],
  TextShimmer: [
    "{ TextShimmer as Wait } from 'meanwhile-ui/spinners/TextShimmer'",
    '<Wait>Thinking it over…</Wait>',
  ],
};

const STYLES = `
  #root, .cards { display: grid; grid: auto / repeat(3, 150px); gap: 8px; font: 12px sans-serif }
  article { padding: 8px; border: 1px solid #ddd; border-radius: 8px } header { display: flex; gap: 8px } header div { flex: 1 } h3, p { margin: 0 0 4px }
  .repainting { color: transparent; background: linear-gradient(90deg, #666 40%, #000, #666 60%) 0 0 / 200% 100% text; animation: pass 2s linear infinite }
  @keyframes pass { to { background-position: -200% 0 } }`;

/** `run()` mounts it, and gives the ms that took, with style and layout. */
const app = (imports: string, jsx: string): string => `
  import { cloneElement } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  ${imports && `import ${imports};`}
  const Card = ({
    picture = <svg width="32" height="32"><circle cx="16" cy="16" r="16" /></svg>,
    name = 'Sample name', role = 'Sample role', about = 'Sample text that takes two lines of the card.',
    action = <button>Follow</button>,
  }) => <article><header>{picture}<div><h3>{name}</h3><span>{role}</span></div></header><p>{about}</p>{action}</article>;
  const cards = (make) => Array.from({ length: 100 }, (_, key) => cloneElement(make(), { key }));
  const root = createRoot(document.querySelector('#root'));
  window.run = () => {
    const start = performance.now();
    flushSync(() => root.render(${jsx}));
    document.body.getBoundingClientRect();
    return performance.now() - start;
  };`;

/** Skeletons and shimmering text, beside the other ways to make them. */
export async function benchWaits(browser: Browser, rounds: number): Promise<Target[]> {
  const built = await Promise.all(
    Object.entries(subjects).map(async ([name, [imports, jsx]]) => {
      const { js, css } = await bundle(app(imports, jsx), { withReact: true });
      const alone =
        imports && (await bundle(`import ${imports}; export { Wait };`, { withReact: false }));
      return {
        name,
        app: { js, css: css + STYLES, modules: [] },
        bytes: alone ? gzipped(alone.js) + gzipped(alone.css) : '',
      };
    }),
  );
  const samples = new Samples();
  // One mount is over too soon to be steady, so there are more of those, each in a new page.
  for (const { name, app: page } of interleaved(built, rounds * 5)) {
    await using bench = await openPage(browser, page);
    samples.add(`${name} mount`, await bench.page.evaluate<number>('run()'));
  }
  for (const { name, app: page } of interleaved(built, rounds)) {
    await using bench = await openPage(browser, page);
    await bench.page.evaluate('run()');
    const { main, all } = await costPerSecond(browser, bench);
    samples.add(`${name} main`, main);
    samples.add(`${name} all`, all);
  }
  printTable(
    '100 cards, or one line of text',
    built.map(({ name, bytes }) => ({
      Wait: name,
      'Gzipped bytes': bytes,
      'Mount, ms': samples.show(`${name} mount`),
      'Main thread, ms per second': samples.show(`${name} main`),
      'All processes, ms per second': samples.show(`${name} all`),
    })),
  );
  const shifts = await layoutShifts(() => browser.newPage());
  console.log(
    `\nLayout shift: ${shifts.skeleton} with a sample, ${shifts.spinner.toFixed(3)} with the spinner.`,
  );
  return [
    [
      'AutoSkeleton, mount, over the plain cards',
      samples.ratio('AutoSkeleton mount', `${PLAIN} mount`),
      'at most',
      1.5,
    ],
    ...Object.entries({ mount: 'mount', main: 'main thread', all: 'all processes' }).map(
      ([measure, what]): Target => [
        `AutoSkeleton, ${what}, over ${MEASURING}`,
        samples.ratio(`AutoSkeleton ${measure}`, `${MEASURING} ${measure}`),
        'at most',
        1,
      ],
    ),
    [
      'TextShimmer, main thread, over background-position',
      samples.ratio('TextShimmer main', `${REPAINTING} main`),
      'at most',
      0.1,
    ],
    ['Layout shift with a sample', shifts.skeleton, 'at most', 0],
  ];
}
