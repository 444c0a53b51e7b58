import { setTimeout } from 'node:timers/promises';
import type { Browser, Page } from 'playwright';
import { bundle, gzipped } from './bundle.ts';
import { costPerSecond } from './costPerSecond.ts';
import { openPage } from './openPage.ts';
import { interleaved, printTable, Samples, type Target } from './statistics.ts';
import { ours, peers, spinnerApp } from './subjects.ts';

const FLOOR = 'One rotating span';
const RINGS = ['RingSpinner', 'react-ring-spinner'];
const MAIN = ['RingSpinner', 'ArcSpinner'];
/** Text has a part of its own, `waits`. */
const OTHERS = Object.keys(ours).filter((name) => !MAIN.includes(name) && name !== 'TextShimmer');
/** Only ours can be told to skip those that are out of view. */
const SKIPPING = '1000, skipping';

function scenesOf(name: string): string[] {
  if (OTHERS.includes(name)) return ['100'];
  const few = RINGS.includes(name) ? ['1', '25'] : ['1'];
  return [...few, '100', '1000', ...(name in ours ? [SKIPPING] : [])];
}

/**
 * Whole frames a second that reach the display, from a trace. A screencast would not do: it passes
 * over a fifth of the frames of even one ring.
 */
async function frameRate(browser: Browser, page: Page): Promise<number> {
  await browser.startTracing(page, { categories: ['benchmark', 'viz'] });
  await setTimeout(2000);
  const { traceEvents }: { traceEvents: { name: string; ts: number }[] } = JSON.parse(
    String(await browser.stopTracing()),
  );
  const times = traceEvents
    .filter(({ name }) => name === 'Display::FrameDisplayed')
    .map(({ ts }) => ts);
  if (times.length < 2) return 0;
  return Math.round(((times.length - 1) * 1e6) / (Math.max(...times) - Math.min(...times)));
}

/** What it costs to keep spinners on screen, and to put them there. `only` picks by "name × count". */
export async function benchSpinners(
  browser: Browser,
  rounds: number,
  only: RegExp,
): Promise<Target[]> {
  const chosen = Object.entries({ ...peers, ...ours })
    .filter(([name]) => name !== 'TextShimmer')
    .map(([name, code]) => ({
      name,
      code,
      scenes: scenesOf(name).filter((scene) => only.test(`${name} × ${scene}`)),
    }))
    .filter(({ scenes }) => scenes.length > 0);
  const subjects = await Promise.all(
    chosen.map(async ({ code, ...subject }) => ({
      ...subject,
      app: await spinnerApp(code),
      alone: await bundle(code, { withReact: false }),
    })),
  );
  const samples = new Samples();
  for (const { name, app, scene } of interleaved(
    subjects.flatMap((subject) => subject.scenes.map((one) => ({ ...subject, scene: one }))),
    rounds,
  )) {
    await using bench = await openPage(browser, app);
    const add = (measure: string, value: number): void =>
      samples.add(`${name} ${scene} ${measure}`, value);
    const emptyHeap = await bench.heap();
    add('mount', await bench.page.evaluate(`run(${parseInt(scene)}, ${scene === SKIPPING})`));
    const { main, all } = await costPerSecond(browser, bench);
    add('main', main);
    add('all', all);
    add('heap', (await bench.heap()) - emptyHeap);
    if (RINGS.includes(name) && scene === '100')
      add('frames', await frameRate(browser, bench.page));
  }

  for (const [measure, title] of Object.entries({
    main: 'Main thread, ms per second',
    all: 'All processes, ms per second',
    mount: 'Mount, ms',
    heap: 'Heap, kB',
  })) {
    printTable(
      title,
      subjects.map(({ name, scenes }) => ({
        Spinner: name,
        ...Object.fromEntries(
          scenesOf('RingSpinner').map((scene) => [
            `× ${scene}`,
            scenes.includes(scene) ? samples.show(`${name} ${scene} ${measure}`) : '',
          ]),
        ),
      })),
    );
  }
  printTable(
    'Size without React, and frame rate',
    subjects.map(({ name, alone }) => ({
      Spinner: name,
      'Gzipped JS and CSS, bytes': gzipped(alone.js) + gzipped(alone.css),
      'Frames a second, × 100': RINGS.includes(name) ? samples.show(`${name} 100 frames`) : '',
    })),
  );

  const versus = (
    own: string,
    peer: string,
    count: number,
    measure: 'main' | 'all',
    target: number,
  ): Target => [
    `${own} × ${count}, ${measure === 'main' ? 'main thread' : 'all processes'}, over ${peer}`,
    samples.ratio(`${own} ${count} ${measure}`, `${peer} ${count} ${measure}`),
    'at most',
    target,
  ];
  return [
    versus('RingSpinner', 'react-ring-spinner', 1, 'main', 0.1),
    versus('RingSpinner', 'react-ring-spinner', 100, 'main', 0.1),
    versus('RingSpinner', 'react-ring-spinner', 1, 'all', 0.6),
    versus('RingSpinner', 'react-ring-spinner', 25, 'all', 0.6),
    versus('RingSpinner', 'react-ring-spinner', 100, 'all', 1),
    [
      'RingSpinner × 100, frame rate, over react-ring-spinner',
      samples.ratio('RingSpinner 100 frames', 'react-ring-spinner 100 frames'),
      'at least',
      1,
    ],
    ...OTHERS.map((name) => versus(name, 'react-spinners ClipLoader', 100, 'main', 1)),
    versus('ArcSpinner', 'react-spinners ClipLoader', 100, 'main', 0.75),
    versus('ArcSpinner', 'MUI CircularProgress', 100, 'main', 0.15),
    versus('ArcSpinner', FLOOR, 100, 'all', 1.15),
    ...MAIN.map((name): Target => [
      `${name} × 1000, skipping 900, all processes, over × 100`,
      samples.ratio(`${name} ${SKIPPING} all`, `${name} 100 all`),
      'at most',
      1.5,
    ]),
  ];
}
