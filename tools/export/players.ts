// For tests: shows an indicator, or a file exported from it, at several moments side by side.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { createElement, type FC } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { transformWithOxc } from 'vite';
import { expect } from 'vitest';
import type { Args } from '../../workshop/messages.ts';
import { crop, shoot, type Picture } from '../testing/pixels.ts';
import { cacheDir } from '../workspace.ts';
import { tempDir } from '../../review/src/tempDir.ts';

/** The colour of the Storybook's page. */
export const PAGE = '#f6f7fb';

/** A page with room for a row of square cells, each `cell` px wide. */
export interface Row {
  page: Page;
  cell: number;
}

export interface Played {
  pictures: Picture[];
  /** When each was, in ms. */
  times: number[];
  cycleMs: number;
}

/** The page is sent to `url` first, since only a page with a safe address may decode a GIF. */
export async function openRow(page: Page, url: string, cell: number): Promise<Row> {
  await page.goto(`${url}index.json`);
  await page.addScriptTag({
    path: createRequire(import.meta.url).resolve('lottie-web/build/player/lottie.min.js'),
  });
  return { page, cell };
}

const cellStyle = (cell: number, index: number): string =>
  `position: absolute; left: ${index * cell + 5}px; top: 5px; display: flex; font: 16px/24px sans-serif`;

/** Replaces the page with an empty `div` for each time. */
function clear({ page, cell }: Row, times: number[]): Promise<void> {
  const cells = times.map((_, index) => `<div style="${cellStyle(cell, index)}"></div>`);
  // The text colour is that of the Storybook's page too.
  return page.setContent(
    `<body style="margin: 0; background: ${PAGE}; color: #171b2c">${cells.join('')}`,
  );
}

async function picturesOf({ page, cell }: Row, times: number[]): Promise<Picture[]> {
  const row = await shoot(page);
  return times.map((_, index) => crop(row, index * cell, 0, cell, cell));
}

/**
 * Copies the element at `selector` into a cell for each time, and stops it there. The pose is written into
 * its style, since the compositor would show a softer copy of each part, turned as a bitmap.
 */
async function posed(row: Row, selector: string, times: number[]): Promise<Picture[]> {
  await row.page.evaluate(
    ([wanted, moments, styles, ground]) => {
      document.querySelector('#row')?.remove();
      const original = document.querySelector(wanted);
      const cells = document.createElement('div');
      cells.id = 'row';
      cells.style.cssText = `position: fixed; inset: 0; background: ${ground}`;
      original?.after(cells);
      for (const [index, time] of moments.entries()) {
        const place = cells.appendChild(document.createElement('div'));
        place.style.cssText = styles[index] ?? '';
        place.append(original?.cloneNode(true) ?? '');
        for (const animation of place.getAnimations({ subtree: true })) {
          animation.pause();
          animation.currentTime = time;
          animation.commitStyles();
          animation.cancel();
        }
      }
    },
    [selector, times, times.map((_, index) => cellStyle(row.cell, index)), PAGE] as const,
  );
  return picturesOf(row, times);
}

/** The indicator of the story that is open in the row's page. */
export const live = (row: Row, times: number[]): Promise<Picture[]> =>
  posed(row, '.meanwhile-indicator', times);

/** What the one component in a `.tsx` file renders. */
export async function rendered(file: Buffer, props: Args = {}): Promise<string> {
  using scratch = tempDir(cacheDir);
  const dir = scratch.path;
  const { code } = await transformWithOxc(String(file), 'Exported.tsx');
  writeFileSync(join(dir, 'Exported.mjs'), code);
  const [Component = 'span'] = Object.values<FC>(await import(join(dir, 'Exported.mjs')));
  return renderToStaticMarkup(createElement(Component, props));
}

const longestAnimation = ({ page }: Row): Promise<number> =>
  page.evaluate(() =>
    Math.max(...document.getAnimations().map(({ effect }) => Number(effect?.getTiming().duration))),
  );

/** An image cannot be wound forward, so each cell gets the file with its delays moved, and paused. */
async function svg(row: Row, file: Buffer, times: number[]): Promise<Played> {
  await clear(row, times);
  const sources = times.map((time) =>
    String(file).replace(
      /(-?[\d.]+)ms infinite/g,
      (_, delay: string) => `${Number(delay) - time}ms infinite paused`,
    ),
  );
  await row.page.locator('div').evaluateAll(async (places, texts) => {
    for (const [index, place] of places.entries()) {
      const image = place.appendChild(new Image());
      image.src = `data:image/svg+xml,${encodeURIComponent(texts[index] ?? '')}`;
      await image.decode();
    }
  }, sources);
  const pictures = await picturesOf(row, times);
  await row.page.setContent(String(file));
  return { pictures, times, cycleMs: await longestAnimation(row) };
}

async function gif(row: Row, file: Buffer, wanted: number[]): Promise<Played> {
  await clear(row, wanted);
  const { times, cycleMs, repeats } = await row.page.locator('div').evaluateAll(
    async (places, [data, moments]) => {
      const decoder = new ImageDecoder({ data, type: 'image/gif' });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const { frameCount = 0, repetitionCount } = decoder.tracks.selectedTrack ?? {};
      const frames: VideoFrame[] = [];
      for (let frameIndex = 0; frameIndex < frameCount; frameIndex++)
        frames.push((await decoder.decode({ frameIndex })).image);
      const shown = moments.map((time, index) => {
        const frame = frames.findLast(({ timestamp }) => timestamp <= time * 1000);
        if (!frame) throw new Error('The GIF has no frame.');
        const canvas = document.createElement('canvas');
        Object.assign(canvas, { width: frame.displayWidth, height: frame.displayHeight });
        places[index]?.appendChild(canvas).getContext('2d')?.drawImage(frame, 0, 0);
        return frame.timestamp / 1000;
      });
      const length = frames.reduce((sum, { duration }) => sum + (duration ?? 0) / 1000, 0);
      for (const frame of frames) frame.close();
      return { times: shown, cycleMs: length, repeats: repetitionCount };
    },
    [new Uint8Array(file), wanted] as const,
  );
  expect(repeats).toBe(Infinity);
  return { pictures: await picturesOf(row, times), times, cycleMs };
}

async function json(row: Row, file: Buffer, times: number[]): Promise<Played> {
  await clear(row, times);
  const [cycleMs = 0] = await row.page.locator('div').evaluateAll(
    (places, [text, moments]) =>
      places.map((container, index): number => {
        const animationData = JSON.parse(text);
        Object.assign(container.style, {
          width: `${animationData.w}px`,
          height: `${animationData.h}px`,
        });
        const player = Reflect.get(window, 'lottie').loadAnimation({
          container,
          animationData,
          autoplay: false,
        });
        player.goToAndStop(moments[index], false);
        return player.getDuration() * 1000;
      }),
    [String(file), times] as const,
  );
  // Shapes, or compositions of them, and no picture.
  const lottie = JSON.parse(String(file));
  const layers: { ty: number }[] = [lottie, ...lottie.assets].flatMap((one) => one.layers);
  expect(layers.filter(({ ty }) => ty !== 4 && ty !== 0)).toEqual([]);
  return { pictures: await picturesOf(row, times), times, cycleMs };
}

async function tsx(row: Row, file: Buffer, times: number[]): Promise<Played> {
  await row.page.setContent(`<body style="color: #171b2c">${await rendered(file)}`);
  const cycleMs = await longestAnimation(row);
  return { pictures: await posed(row, 'body > span', times), times, cycleMs };
}

async function html(row: Row, file: Buffer, times: number[]): Promise<Played> {
  await row.page.setContent(String(file));
  const duration = await row.page
    .locator('.meanwhile-indicator')
    .evaluate((one) => getComputedStyle(one).getPropertyValue('--_duration'));
  const cycleMs = parseFloat(duration) * (duration.endsWith('ms') ? 1 : 1000);
  return { pictures: await live(row, times), times, cycleMs };
}

/** By format. Each plays a file with the browser or lottie-web, and no code of ours. */
export const players = { svg, gif, json, tsx, html };
