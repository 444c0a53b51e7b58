import type { Browser } from 'playwright';
import { bundle, gzipped } from './bundle.ts';
import { interleaved, printTable, Samples, type Target } from './statistics.ts';
import { ours, peers, spinnerApp } from './subjects.ts';
import { wholeWait } from './wholeWait.ts';

/** Each of ours, the peer that it would replace, and the share of that one's whole wait that it may cost. */
const PAIRS: [own: string, peer: string, target: number][] = [
  ['RingSpinner', 'react-ring-spinner', 0.1],
  ['Loading', 'react-ring-spinner', 0.1],
  ['ArcSpinner', 'ClipLoader', 0.8],
  ['DotsSpinner', 'PulseLoader', 0.5],
  ['BarsSpinner', 'ScaleLoader', 0.5],
  ['PulseSpinner', 'PuffLoader', 1],
  ['WheelSpinner', 'FadeLoader', 0.5],
  ['SpokesSpinner', 'FadeLoader', 0.5],
];

interface Scene {
  count: number;
  seconds: number;
  /** It takes long enough to be steady, and too long to repeat. */
  isOnce?: boolean;
}

const SCENES: Record<string, Scene> = {
  '× 1': { count: 1, seconds: 2 },
  '× 25': { count: 25, seconds: 2 },
  '× 100': { count: 100, seconds: 2 },
  '× 1000': { count: 1000, seconds: 2, isOnce: true },
  '× 25 for 30 s': { count: 25, seconds: 30, isOnce: true },
};

const MEASURES = {
  main: 'A whole wait, main thread, ms',
  all: 'A whole wait, all processes, ms',
  mount: 'Mount, ms',
  firstFrame: 'Until the first frame, ms',
};

/** What a wait costs, from its mount to its end. `only` picks by a name and a scene, such as "ArcSpinner × 25". */
export async function benchSpinners(
  browser: Browser,
  rounds: number,
  only: RegExp,
): Promise<Target[]> {
  const paired = new Set(PAIRS.flatMap(([own, peer]) => [own, peer]));
  const code = { ...peers, ...ours };
  const chosen = [...new Set([...paired, ...Object.keys(peers)])].flatMap((name) => {
    const scenes = Object.entries(SCENES).filter(
      ([scene]) => only.test(`${name} ${scene}`) && (paired.has(name) || scene === '× 25'),
    );
    return scenes.length > 0 ? { name, scenes, source: code[name] ?? '' } : [];
  });
  const subjects = await Promise.all(
    chosen.map(async (one) => ({ ...one, app: await spinnerApp(one.source) })),
  );
  const runs = subjects.flatMap(({ name, app, scenes }) =>
    scenes.map(([title, scene]) => ({ key: `${name} ${title}`, app, scene })),
  );

  const samples = new Samples();
  const repeated = runs.filter(({ scene }) => !scene.isOnce);
  for (const some of [interleaved(repeated, rounds), runs.filter(({ scene }) => scene.isOnce)])
    for (const { key, app, scene } of some)
      for (const [measure, ms] of Object.entries(await wholeWait(browser, app, scene)))
        samples.add(`${key} ${measure}`, ms);

  for (const [measure, title] of Object.entries(MEASURES)) {
    const cell = (name: string, scene: string): [string, string] => [
      scene,
      samples.show(`${name} ${scene} ${measure}`),
    ];
    printTable(
      title,
      subjects.map(({ name }) => ({
        Spinner: name,
        ...Object.fromEntries(Object.keys(SCENES).map((scene) => cell(name, scene))),
      })),
    );
  }
  const sizes = subjects.map(async ({ name, source }) => {
    const { js, css } = await bundle(source, { withReact: false });
    return { Spinner: name, 'Gzipped JS and CSS, bytes': gzipped(js) + gzipped(css) };
  });
  printTable('Size without React', await Promise.all(sizes));

  return PAIRS.flatMap(([own, peer, target]) =>
    (
      [
        ['× 25', 'main', 'a whole wait', target],
        ['× 25', 'mount', 'mount', 2],
        ['× 25 for 30 s', 'main', 'main thread', 1],
      ] as const
    ).map(([scene, measure, what, most]): Target => [
      `${own} ${scene}, ${what}, over ${peer}`,
      samples.ratio(`${own} ${scene} ${measure}`, `${peer} ${scene} ${measure}`),
      'at most',
      most,
    ]),
  );
}
