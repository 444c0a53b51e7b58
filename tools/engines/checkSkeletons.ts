import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { runnerImport, type Plugin } from 'vite';
import type * as Pages from '../testing/foreignPages.tsx';
import { strayColour } from '../testing/pixels.ts';
import { root } from '../workspace.ts';
import { output } from './checkDrawing.ts';
import type { Engine } from './Engine.ts';
import { site } from './site.ts';

const withoutCss: Plugin = {
  name: 'without-css',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith('.css') ? '\0nothing' : null),
  load: (id) => (id === '\0nothing' ? '' : null),
};
const { module: pages } = await runnerImport<typeof Pages>(
  join(root, 'tools/testing/foreignPages.tsx'),
  {
    plugins: [withoutCss],
  },
);

/** A pulse that stays at its brightest. */
const css = `${readFileSync(join(site, 'styles.css'), 'utf8')} * { --meanwhile-duration: 9999s }`;

const SCHEMES = ['light', 'dark'];
const LOOKS = {
  real: { loading: false },
  skeleton: { loading: true },
  other: { loading: true, other: true },
};
const subjects = pages.foreignPageNames.flatMap((name) =>
  SCHEMES.map((scheme) => ({ name, scheme })),
);
for (const { name, scheme } of subjects) {
  for (const [look, settings] of Object.entries(LOOKS)) {
    const html = await pages.foreignPage(name, { ...settings, dark: scheme === 'dark' }, css);
    writeFileSync(join(site, `${name}.${scheme}.${look}.html`), html);
  }
}

/** Edges are smoothed a little differently over another colour. A shape is 38 from its background. */
const EDGES = 12;
/** WebKit may end a table's rule a little differently. The smallest tick or digit has dozens of pixels. */
const LONE_PIXELS = 3;

function pixelsApart(one: PNG, other: PNG): number {
  const isOff = (at: number): boolean =>
    Math.abs((one.data[at] ?? 0) - (other.data[at] ?? 0)) > EDGES;
  let count = 0;
  for (let at = 0; at < one.data.length; at += 4)
    if (isOff(at) || isOff(at + 1) || isOff(at + 2) || isOff(at + 3)) count++;
  return count;
}

const BOXES = `[...document.querySelectorAll('main :not(.meanwhile-boxless, .meanwhile-name, svg *)')].map((one) => one.tagName + JSON.stringify(one.getBoundingClientRect())).join('\\n')`;

/**
 * Around other people's components, `AutoSkeleton` has to move no box, keep no colour, and let no sample or value show.
 * In Chromium, `AutoSkeleton.host.slow.test.tsx` checks that.
 */
export async function checkSkeletons(engine: Engine, url: string): Promise<boolean> {
  const rows = [];
  for (const { name: kit, scheme } of subjects) {
    const name = `${kit}.${scheme}`;
    /** Opens the page, and gives the box of each element. */
    async function open(look: keyof typeof LOOKS): Promise<string[]> {
      await engine.open(`${url}${name}.${look}.html`);
      await setTimeout(200);
      return (await engine.evaluate(BOXES)).split('\n');
    }
    async function shoot(look: keyof typeof LOOKS): Promise<PNG> {
      const shot = await engine.shoot();
      writeFileSync(join(output, `${engine.name.split(' ')[0]}.${name}.${look}.png`), shot);
      return PNG.sync.read(shot);
    }
    const [real, skeleton] = [await open('real'), await open('skeleton')];
    const moved = real.filter((box, index) => box !== skeleton[index]);
    for (const box of moved) console.log(`Moved: ${box}\n   to: ${skeleton[real.indexOf(box)]}`);
    const picture = await shoot('skeleton');
    await open('other');
    const showing = pixelsApart(picture, await shoot('other'));
    const colour = strayColour(picture);
    rows.push({
      page: name,
      boxes: real.length,
      moved: moved.length,
      'pixels that show the sample': showing,
      'colour left, of 255': colour,
      ok: colour <= EDGES && real.length > 20 && moved.length === 0 && showing <= LONE_PIXELS,
    });
  }
  console.log(`${engine.name}, AutoSkeleton`);
  console.table(rows);
  return rows.every(({ ok }) => ok);
}
