// npm run check:engines: draws every indicator in Firefox and WebKit, and compares with Chromium.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { createElement, type ComponentType } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { serve } from '../storybook/serve.ts';
import { centroid, crop, difference, ink, type Picture } from '../testing/pixels.ts';
import { runTool } from '../UserError.ts';
import { cacheDir, root } from '../workspace.ts';
import { startChromium, startFirefox, startWebKit, type Engine } from './Engine.ts';

const CELL = 104;
const PHASES = [0.02, 0.14, 0.27, 0.39, 0.52, 0.64, 0.77, 0.89];
/** Odd, since that is where a centre slips. */
const SIZE = 95;
/** Engines differ most in how they smooth hairlines, which would drown what is looked for. */
const BOLD = '--meanwhile-wheel-arc-stroke-width: 6; --meanwhile-wheel-dash-width: 5';
const LIMITS = { difference: 0.25, offCentre: 0.5 };

const site = join(cacheDir, 'engines');
const output = join(root, 'visual-report', 'engines');
execFileSync(process.execPath, [join(root, 'tools/package/build.js'), site]);
const library: Record<string, ComponentType<{ size: number; phase?: number }>> = await import(
  pathToFileURL(join(site, 'index.js')).href
);
const indicators = Object.entries(library).filter(([name]) =>
  /^[A-Z]\w*Spinner$|^ProgressBar$|^Skeleton$/.test(name),
);

// The wheel's two parts turn against each other, so its centre of ink depends on how heavily an
// engine draws each. Its centre is judged on a copy that is even all round.
const Wheel = library.WheelSpinner ?? 'span';
const evenWheel = { arcAngle: 360, opacities: [1, 1] };
indicators.push([
  'WheelSpinner, even',
  (props) => createElement(Wheel, { ...props, ...evenWheel }),
]);

// A row for each indicator: its filmstrip, and last one that runs.
const cells = indicators.flatMap(([, Indicator]) =>
  [...PHASES, undefined].map(
    (phase) =>
      `<div>${renderToStaticMarkup(createElement(Indicator, { size: SIZE, phase }))}</div>`,
  ),
);
const layout = `body { display: grid; grid: auto-flow ${CELL}px / repeat(${PHASES.length + 1}, ${CELL}px); margin: 0; font: 20px/24px serif; background: white; --meanwhile-color: black; --meanwhile-ring-background: none; ${BOLD} } div { display: flex; padding: 4px }`;
writeFileSync(
  join(site, 'index.html'),
  `<!doctype html><link rel="stylesheet" href="styles.css"><style>${layout}</style>${cells.join('')}`,
);

async function frames(
  startEngine: () => Promise<Engine>,
  url: string,
): Promise<{ name: string; pictures: Picture[] }> {
  await using engine = await startEngine();
  await engine.open(url);
  const shots = [];
  for (const pause of [300, 130, 170]) shots.push(await setTimeout(pause).then(engine.shoot));
  mkdirSync(output, { recursive: true });
  writeFileSync(join(output, `${engine.name.split(' ')[0]}.png`), shots[0] ?? '');
  return { name: engine.name, pictures: shots.map((shot) => PNG.sync.read(shot)) };
}

await runTool(async () => {
  await using server = await serve(site);
  const [reference] = (await frames(startChromium, server.url)).pictures;
  let passed = true;
  for (const startEngine of [startFirefox, startWebKit]) {
    const { name: engine, pictures } = await frames(startEngine, server.url);
    const [picture] = pictures;
    if (!picture || !reference) throw new Error('A picture is missing.');
    const rows = indicators.map(([name], row) => {
      const cell = (of: Picture, column: number): Picture =>
        crop(of, column * CELL, row * CELL, CELL, CELL);
      const pairs = PHASES.map(
        (_, column) => [cell(picture, column), cell(reference, column)] as const,
      );
      const apart = Math.max(...pairs.map(([here, there]) => difference(here, there) / ink(there)));
      // In these the ink is meant to travel sideways, and engines snap it to pixels differently.
      const sideways = /Bar|Dots|Skeleton/.test(name) ? 0 : 1;
      const offCentre = Math.max(
        ...pairs.map(([here, there]) =>
          Math.hypot(
            (centroid(here)[0] - centroid(there)[0]) * sideways,
            centroid(here)[1] - centroid(there)[1],
          ),
        ),
      );
      const moves = pictures.some(
        (later) => difference(cell(later, PHASES.length), cell(picture, PHASES.length)) > 0,
      );
      const ok =
        (moves || name === 'WheelSpinner, even') &&
        apart <= LIMITS.difference &&
        (offCentre <= LIMITS.offCentre || name === 'WheelSpinner');
      passed &&= ok;
      return [
        name,
        {
          moves,
          'difference, %': Math.round(apart * 100),
          'off centre, px': +offCentre.toFixed(2),
          ok,
        },
      ];
    });
    console.log(engine);
    console.table(Object.fromEntries(rows));
  }
  console.log(`The pictures are in ${output}`);
  return passed;
});
