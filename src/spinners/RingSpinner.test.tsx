import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { takeConsole } from '../../tools/testing/quietConsole.ts';
import { painted } from '../../tools/testing/react.tsx';
import { RingSpinner, type RingSpinnerProps } from './RingSpinner';

async function rings(props: RingSpinnerProps) {
  const { container } = render(<RingSpinner size={100} {...props} />);
  await painted();
  return [...container.querySelectorAll('.meanwhile-ring > span')];
}
const [red, blue, white] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(255, 255, 255)'];

test.each<[RingSpinnerProps, string[]]>([
  [{}, [white, white]],
  [{ color: red }, [red, red]],
  [{ color: red, ring2Color: blue }, [red, blue]],
  [{ ringColor1: blue, ringColor2: red }, [blue, red]],
])('colours its rings from %j', async (props, colours) => {
  expect((await rings(props)).map((ring) => getComputedStyle(ring).color)).toEqual(colours);
});

test("a ring's own `currentColor` is the text's, and the other ring stays white", async () => {
  const { container } = render(
    <p style={{ color: red }}>
      <RingSpinner size={100} ring1Color="currentColor" />
    </p>,
  );
  const colours = [...container.querySelectorAll('.meanwhile-ring > span')].map(
    (ring) => getComputedStyle(ring).color,
  );
  expect(colours).toEqual(['color(srgb 1 0 0)', 'color(srgb 1 1 1)']);
});

test.each<[RingSpinnerProps, number]>([
  [{ duration: '4s', phase: 0.35 }, 0.9],
  [{ duration: '4s', phase: 0.85 }, 0.3],
  [{ opacityAnimationDelay: 0, phase: 0 }, 0.9],
  [{ opacityAnimationDelay: '100ms', phase: 0.6 }, 0.3],
])('lags in opacity, by 0.35 of its duration unless told: %j', async (props, opacity) => {
  expect(+getComputedStyle((await rings(props))[0]!).opacity).toBeCloseTo(opacity, 4);
});

test('turns down a malformed spline and clamps an opacity, and says so', async () => {
  const [ring] = await rings({ keySplinesIn: '0.6 0 2', ringsOpacityMax: 3, phase: 0.35 });
  expect(getComputedStyle(ring!).opacity).toBe('1');
  expect(takeConsole()).toEqual([
    expect.stringMatching(/^RingSpinner: `keySplinesIn` is "0.6 0 2", .* \[0.6, 0, 0.2, 1\]\.$/),
    'RingSpinner: `ringsOpacityMax` is 3, but must be a number from 0 to 1. Using 1.',
  ]);
});

test('small, it draws one circle for each ring, and the others are in step when it grows', async () => {
  const { container, rerender } = render(<RingSpinner size={40} />);
  const circles = [...container.querySelectorAll('.meanwhile-ring-circle')];
  const drawn = () => circles.filter((one) => one.checkVisibility({ visibilityProperty: true }));
  await painted();
  expect(drawn()).toHaveLength(2);
  await expect
    .poll(() => container.getAnimations({ subtree: true })[0]!.currentTime)
    .toBeGreaterThan(50);
  rerender(<RingSpinner size={100} />);
  await painted();
  expect(drawn()).toHaveLength(4);
  const animations = container.getAnimations({ subtree: true });
  expect(animations).toHaveLength(6);
  const times = animations.map(({ currentTime }) => Number(currentTime));
  expect(Math.max(...times) - Math.min(...times)).toBeLessThan(1);
});
