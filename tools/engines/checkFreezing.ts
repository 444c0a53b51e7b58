import { setTimeout } from 'node:timers/promises';
import { createElement } from 'react';
import { motionProps } from '../testing/motionProps.ts';
import { crop, type Picture } from '../testing/pixels.ts';
import type { Display } from './Display.ts';
import type { Engine } from './Engine.ts';
import { indicators, markup, writePage } from './site.ts';

const GRID = { side: 56, columns: 20 };
const BLOCK = 5000;

/** It needs the main thread in every engine, so its one frame shows that no other could come from there. */
const CONTROL = 'control: an animated height';
const control =
  '<style>@keyframes grow { to { height: 48px } }</style><b style="width: 48px; height: 0; background: black; animation: grow .7s linear infinite"></b>';

const subjects: [name: string, html: string][] = [
  [CONTROL, control],
  ...indicators.flatMap((name) =>
    [{}, ...(motionProps[name] ?? [])].map((props): [string, string] => [
      `${name} ${JSON.stringify(props)}`,
      markup(name, { size: 48, ...props }),
    ]),
  ),
  ['Loading', `<span style="margin: -12px">${markup('Loading', {})}</span>`],
  ['TextShimmer', markup('TextShimmer', { children: 'Wait' })],
  ['AutoSkeleton', markup('AutoSkeleton', { children: createElement('p', null, 'Wait') })],
  [
    'AutoSkeleton, a table row',
    `<table>${markup('AutoSkeleton', { as: 'tbody', children: createElement('tr', null, createElement('td', null, 'Wait')) })}</table>`,
  ],
  [
    'PageProgress',
    markup('PageProgress', {
      pending: true,
      delay: 0,
      height: 48,
      style: { position: 'relative', width: 48 },
    }),
  ],
];

/**
 * In the page. Each subject gets a row, and each of its animations a copy in which it alone runs, so
 * that a part that moves cannot cover for a frozen one. Then the first pixel turns magenta, and the
 * page blocks.
 */
async function block(ms: number, columns: number): Promise<void> {
  const pause = (time: number): Promise<unknown> =>
    new Promise((resolve) => window.setTimeout(resolve, time));
  const animationsIn = (cell: Element): Animation[] => cell.getAnimations({ subtree: true });
  await pause(300);
  for (const cell of document.querySelectorAll<HTMLElement>('body > div')) {
    const count = animationsIn(cell).length;
    if (count > columns) throw new Error('A row is too short.');
    const copies = Array.from({ length: count - 1 }, () => document.importNode(cell, true));
    cell.after(...copies);
    cell.style.gridColumn = '1';
    for (const [own, copy] of [cell, ...copies].entries()) {
      // A corner that is not white says that the cell is in use.
      copy.style.boxShadow = 'inset 2px 2px #00f';
      animationsIn(copy).forEach((animation, index) => index === own || animation.pause());
    }
  }
  // Past any delay.
  for (const animation of document.getAnimations())
    animation.currentTime =
      Number(animation.currentTime) + Math.max(0, animation.effect?.getTiming().delay ?? 0);
  await pause(700);
  document.body.insertAdjacentHTML(
    'beforeend',
    '<i style="position: fixed; width: 4px; height: 4px; top: 0; left: 0; background: #f0f"></i>',
  );
  // The mark has to be painted before the block, however long that takes.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  await pause(300);
  for (const end = Date.now() + ms; Date.now() < end;);
  document.body.lastElementChild?.remove();
}

const MAGENTA = Buffer.from([255, 0, 255]);

/** Where the page starts on the screen, while its mark is there. */
function markIn({ data, width }: Picture): [x: number, y: number] | undefined {
  for (let at = 0; at < data.length / 4; at += 4) {
    if (data[at] === 255 && data[at + 1] === 0 && MAGENTA.equals(data.subarray(at, at + 3)))
      return [(at / 4) % width, Math.floor(at / 4 / width)];
  }
  return undefined;
}

/** Counts the frames that each animation puts on the screen while JavaScript blocks the page. */
export async function checkFreezing(
  engine: Engine,
  display: Display,
  url: string,
): Promise<boolean> {
  writePage(
    'blocked.html',
    subjects.map(([, html]) => html),
    GRID,
  );
  await engine.open(`${url}blocked.html`);
  // The driver's answer may wait behind the block, so we look at the screen in the meantime.
  const started = engine.evaluate(`((${block.toString()})(${BLOCK}, ${GRID.columns}), '')`);
  let origin: [number, number] | undefined;
  for (let tries = 0; !(origin = markIn(display.grab())); tries++) {
    if (tries > 600) throw new Error(`${engine.name} never showed the page.`);
    await setTimeout(30);
  }

  // Frames drawn just before the block are still on their way when it starts.
  const end = Date.now() + BLOCK - 1000;
  await setTimeout(1200);
  const frames: Picture[] = [];
  // At uneven times, so as not to fall in step with any cycle.
  while (Date.now() < end)
    frames.push(await setTimeout(30 + ((frames.length * 37) % 50)).then(() => display.grab()));

  const [left, top] = origin;
  const { side, columns } = GRID;
  const rows = subjects.map(([name], row) => {
    const cell = (frame: Picture, column: number): Buffer =>
      crop(frame, left + column * side, top + row * side, side, side).data;
    const counts = Array.from({ length: columns }, (_, column) => column)
      .filter((column) => frames[0] && cell(frames[0], column)[4 * 10 + 1] === 0)
      .map((column) => new Set(frames.map((frame) => cell(frame, column).toString('base64'))).size);
    const fewest = Math.min(...counts);
    const ok = counts.length > 0 && (name === CONTROL ? fewest === 1 : fewest > 1);
    return { what: name, 'frames of each animation': counts.join(' '), ok };
  });
  console.log(
    `${engine.name}, distinct frames in ${frames.length} looks while JavaScript is blocked`,
  );
  console.table(rows);
  await Promise.all([started, setTimeout(1500)]);
  return rows.every(({ ok }) => ok);
}
