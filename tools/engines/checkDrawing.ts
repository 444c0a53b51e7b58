import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { carelessCss } from '../testing/carelessCss.ts';
import { centroid, crop, difference, ink, type Picture } from '../testing/pixels.ts';
import { root } from '../workspace.ts';
import type { Engine } from './Engine.ts';
import { indicators, markup, writePage } from './site.ts';

const PHASES = [0.02, 0.14, 0.27, 0.39, 0.52, 0.64, 0.77, 0.89];
const GRID = { side: 104, columns: PHASES.length };
/** Odd, since that is where a centre slips. */
const SIZE = 95;
/** Two loads of one page can differ by 5% in WebKit, in the smoothing of edges. */
const LIMITS = { difference: 0.25, offCentre: 0.5, careless: 0.1 };

export const output: string = join(root, 'visual-report', 'engines');

const subjects: [label: string, name: string, props?: object][] = [
  ...indicators.map((name): [string, string] => [name, name]),
  // The wheel's two parts turn against each other, so its centre of ink depends on how heavily an
  // engine draws each. Its centre is judged on a copy that is even all round.
  ['WheelSpinner, even', 'WheelSpinner', { arcAngle: 360, opacities: [1, 1] }],
  ['RingSpinner, own splines', 'RingSpinner', { keySplinesOut: '0.1 0.7 0.4 1' }],
  ['ArcSpinner, at 98%', 'ArcSpinner', { value: 98 }],
  ['Skeleton, a circle in a flex row', 'Skeleton', { shape: 'circle', size: 50 }],
  ['Skeleton, a block', 'Skeleton', { shape: 'block', size: undefined }],
  [
    'Skeleton, with a ratio',
    'Skeleton',
    { shape: 'block', size: undefined, style: { aspectRatio: 2 } },
  ],
];

const cells = subjects.flatMap(([, name, props]) =>
  PHASES.map((phase) => markup(name, { size: SIZE, color: 'black', phase, ...props })),
);
writePage('plain.html', cells, GRID);
const careless = `<style>${Object.values(carelessCss).join(' ')}</style><script>Object.assign(document.documentElement, { id: 'app' }); document.body.className = 'host'</script>`;
writePage('careless.html', cells, GRID, careless);

/** Every indicator's filmstrip, on a page of our own or under all of `carelessCss`. */
export async function draw(
  engine: Engine,
  url: string,
  page: 'plain' | 'careless',
): Promise<Picture> {
  await engine.open(`${url}${page}.html`);
  const shot = await setTimeout(300).then(engine.shoot);
  mkdirSync(output, { recursive: true });
  writeFileSync(join(output, `${engine.name.split(' ')[0]}.${page}.png`), shot);
  return PNG.sync.read(shot);
}

/** Compares what `engine` draws with Chromium's picture, and with its own under careless rules. */
export async function checkDrawing(
  engine: Engine,
  url: string,
  reference: Picture,
): Promise<boolean> {
  const [plain, hosted] = [await draw(engine, url, 'plain'), await draw(engine, url, 'careless')];
  const rows = subjects.map(([what], row) => {
    const cell = (of: Picture, column: number): Picture =>
      crop(of, column * GRID.side, row * GRID.side, GRID.side, GRID.side);
    const worst = (other: Picture, measure: (here: Picture, there: Picture) => number): number =>
      Math.max(...PHASES.map((_, column) => measure(cell(plain, column), cell(other, column))));
    const share = (here: Picture, there: Picture): number => difference(here, there) / ink(there);
    // In these the ink is meant to travel sideways, and engines snap it to pixels differently.
    const sideways = /Bar|Dots|Skeleton/.test(what) ? 0 : 1;
    const offCentre = worst(reference, (here, there) => {
      const [[x, y], [otherX, otherY]] = [centroid(here), centroid(there)];
      return Math.hypot((x - otherX) * sideways, y - otherY);
    });
    const [apart, changed] = [worst(reference, share), worst(hosted, share)];
    return {
      what,
      'from Chromium, %': Math.round(apart * 100),
      'off centre, px': +offCentre.toFixed(2),
      'under careless CSS, %': Math.round(changed * 100),
      ok:
        apart <= LIMITS.difference &&
        changed <= LIMITS.careless &&
        (offCentre <= LIMITS.offCentre || what === 'WheelSpinner'),
    };
  });
  console.log(`${engine.name}, differences in what is drawn`);
  console.table(rows);
  return rows.every(({ ok }) => ok);
}
