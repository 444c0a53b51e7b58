import { render, screen } from '@testing-library/react';
import * as fc from 'fast-check';
import { createRef, StrictMode } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { advance, fakeTimers, serverRender } from '../../../tools/testing/react.tsx';
import { PageProgress } from './PageProgress';

const bar = () => document.querySelector<HTMLElement>('.meanwhile-page');
const animations = () => bar()!.getAnimations({ subtree: true });

/** How much of the window the bar covers, `ms` into its animations. */
function reach(ms: number, side: 'right' | 'left' = 'right') {
  for (const animation of animations()) animation.currentTime = ms;
  const ends = [...bar()!.querySelectorAll(':scope span span')].map(
    (part) => part.getBoundingClientRect()[side],
  );
  const width = document.documentElement.clientWidth;
  return side === 'right' ? Math.max(...ends) / width : 1 - Math.min(...ends) / width;
}

beforeEach(fakeTimers);

test('a quick navigation shows nothing', async () => {
  const { rerender } = render(<PageProgress pending />);
  await advance(199);
  expect(bar()).toBeNull();
  rerender(<PageProgress pending={false} />);
  await advance(1);
  expect([bar(), vi.getTimerCount()]).toEqual([null, 0]);
});

test('a slow one creeps along the top without arriving, then completes and fades', async () => {
  const ref = createRef<HTMLSpanElement>();
  const { rerender } = render(<PageProgress pending ref={ref} className="mine" height={5} />, {
    wrapper: StrictMode,
  });
  await advance(200);
  await advance(300);
  expect(screen.getByRole('progressbar', { name: 'Loading' })).toBe(ref.current);
  expect(screen.getByRole('status')).toHaveTextContent('Loading');
  expect(bar()).toHaveClass('mine');
  expect(bar()!.getBoundingClientRect()).toMatchObject({ top: 0, left: 0, height: 5 });
  const steps = [0, 500, 2000, 10_000, 600_000].map((ms) => reach(ms));
  expect(steps).toEqual([...new Set(steps)].toSorted((a, b) => a - b));
  expect([steps[0]! > 0.05, steps[4]! < 0.97]).toEqual([true, true]);
  const animated = animations().flatMap(({ effect }) =>
    (effect as KeyframeEffect).getKeyframes().flatMap(Object.keys),
  );
  expect(
    animated.filter((key) => !/offset|easing|composite|^transform$|^opacity$/i.test(key)),
  ).toEqual([]);

  rerender(<PageProgress pending={false} />);
  expect([reach(200), screen.queryByRole('progressbar')]).toEqual([1, null]);
  reach(500);
  expect(getComputedStyle(bar()!.firstElementChild!).opacity).toBe('0');
  await advance(500);
  expect(bar()).toBeNull();
});

test('right to left, it starts from the right', () => {
  render(<PageProgress pending delay={0} dir="rtl" />);
  expect(reach(0, 'left')).toBeCloseTo(0.12);
});

test('whatever the sequence, it shows for a long wait and is gone soon after the last', async () => {
  const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(700)), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(steps, async (sequence) => {
      const { rerender, unmount } = render(<PageProgress pending={false} />);
      for (const [pending, ms] of sequence) {
        rerender(<PageProgress pending={pending} />);
        await advance(ms);
        expect(!pending || ms < 200 || !!screen.queryByRole('progressbar')).toBe(true);
      }
      rerender(<PageProgress pending={false} />);
      await advance(300);
      await advance(500);
      expect(bar()).toBeNull();
      unmount();
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('renders nothing on the server, and starts once hydrated', async () => {
  const { container, hydrate } = serverRender(<PageProgress pending />);
  expect(container.innerHTML).toBe('');
  await hydrate();
  await advance(200);
  expect(bar()).not.toBeNull();
});
