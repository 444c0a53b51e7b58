// That every indicator keeps moving, checked on the pixels of server-rendered pages.
import type { Page } from 'playwright';
import type { ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import { CELL, cells, row } from '../../tools/testing/cells.tsx';
import { framesDuring } from '../../tools/testing/framesDuring.ts';
import { allIndicators } from '../../workshop/allIndicators';
import { crop, difference, ink, shoot } from '../../tools/testing/pixels.ts';
import { shimmeringWord } from '../../tools/testing/shimmeringWord.tsx';
import { stage } from '../../tools/testing/stage.tsx';
import { RingSpinner } from './RingSpinner';

const open = stage();

async function expectToMove(page: Page) {
  const first = await shoot(page);
  expect(ink(first)).toBeGreaterThan(0);
  await expect
    .poll(async () => difference(first, await shoot(page)), { timeout: 5000 })
    .toBeGreaterThan(0);
}

/**
 * For each animation in `spinner`, whether it moved on screen while JavaScript blocked for 2 s.
 * Each runs alone in a copy of its own, so that a part that moves cannot cover for a frozen one.
 */
async function movesWhileBlocked(spinner: ReactNode) {
  const single = await open(cells([spinner]));
  const count = Math.max(await single.evaluate(() => document.getAnimations().length), 1);
  await single.close();
  const copies = Array.from({ length: count }, () => spinner);
  const page = await open(cells(copies), row(count));
  await page.evaluate(() => {
    document.querySelectorAll('.cell').forEach((cell, own) => {
      cell.getAnimations({ subtree: true }).forEach((animation, index) => {
        if (index !== own) animation.pause();
      });
    });
  });
  await expectToMove(page);
  const frames = await framesDuring(page, 'blocked', 2000);
  return copies.map((_, index) => {
    const seen = frames.map((frame) =>
      crop(frame, index * CELL, 0, CELL, CELL).data.toString('base64'),
    );
    return new Set(seen).size >= 4;
  });
}

describe('the check for freezing', () => {
  test('fails a SMIL spinner', async () => {
    const smil = (
      <svg viewBox="0 0 100 100">
        <circle cx={50} cy={50}>
          <animate attributeName="r" values="10;45;10" dur="1s" repeatCount="indefinite" />
        </circle>
      </svg>
    );
    expect(await movesWhileBlocked(smil)).toEqual([false]);
  });

  test('fails the one part of a spinner that needs the main thread', async () => {
    const part = { width: 20, height: 20, background: 'black' };
    const halfFrozen = (
      <>
        <style>
          {'@keyframes turn { to { rotate: 1turn } } @keyframes grow { to { height: 50px } }'}
        </style>
        <div style={{ ...part, animation: 'turn 1s linear infinite' }} />
        <div style={{ ...part, animation: 'grow 1s linear infinite' }} />
      </>
    );
    expect(await movesWhileBlocked(halfFrozen)).toEqual([true, false]);
  });
});

test('a small ring keeps every part moving while JavaScript blocks the page', async () => {
  const ring = [true, true];
  expect(await movesWhileBlocked(<RingSpinner size={40} />)).toEqual([...ring, ...ring]);
});

describe.each([...allIndicators, shimmeringWord])('$name', ({ name, Indicator }) => {
  const isText = name === shimmeringWord.name;
  // Over the size up to which the ring hides some of its parts.
  const sized = <Indicator size={52} />;

  test('keeps every part moving while JavaScript blocks the page', async () => {
    expect(new Set(await movesWhileBlocked(sized))).toEqual(new Set([true]));
  });

  test('moves with JavaScript off', async () => {
    await expectToMove(await open(cells([sized]), { javaScriptEnabled: false }));
  });

  test("is drawn and moves under default-src 'self'", async () => {
    const headers = { 'Content-Security-Policy': "default-src 'self'" };
    const page = await open(<Indicator />, { headers });
    expect(await page.consoleMessages()).toEqual([]);
    await expectToMove(page);
  });

  test('under reduced motion, only breathes slowly in opacity', async () => {
    const page = await open(cells([<Indicator key={0} size={48} decorative={false} />]), {
      reducedMotion: 'reduce',
    });
    const running = await page.evaluate(() =>
      document.getAnimations().map(({ effect }) => ({
        slow: Number(effect!.getTiming().duration) >= 2000,
        moves: (effect as KeyframeEffect).getKeyframes().some((frame) => 'transform' in frame),
      })),
    );
    expect(running).not.toEqual([]);
    expect(running).toEqual(running.map(() => ({ slow: true, moves: false })));
    expect(await page.getByRole('progressbar', { name: 'Loading' }).count()).toBe(isText ? 0 : 1);
    await expectToMove(page);
  });
});
