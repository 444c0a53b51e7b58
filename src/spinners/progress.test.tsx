// The determinate mode that ArcSpinner and ProgressBar share.
import { render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { takeConsole } from '../../tools/testing/quietConsole.ts';
import { ArcSpinner } from './ArcSpinner';
import { ProgressBar } from './ProgressBar';

const root = () => screen.getByRole('progressbar');
const values = () => [root().ariaValueNow, root().ariaValueMax];

/** The share of the circle from the start to the far edge of the arc's round end. */
function arcFill() {
  const { strokeDasharray, strokeOpacity } = getComputedStyle(
    root().querySelector('circle + circle')!,
  );
  const dash = Number.parseFloat(strokeDasharray) / 100;
  return Math.min(dash + 6 / (2 * Math.PI * 39), 1) * Number(strokeOpacity);
}

function barFill() {
  const [track, fill] = [
    root().getBoundingClientRect(),
    root().querySelector('span + span')!.getBoundingClientRect(),
  ];
  return (fill.right - track.left) / track.width;
}

describe.each([
  ['ArcSpinner', ArcSpinner, arcFill],
  ['ProgressBar', ProgressBar, barFill],
] as const)('%s', (name, Indicator, filled) => {
  test('has no values while it is indeterminate', () => {
    render(<Indicator max={5} />);
    expect(values()).toEqual([null, null]);
  });

  test.each([
    [0, undefined, 0],
    [40, undefined, 0.4],
    [3, 4, 0.75],
    [0.5, 0.5, 1],
  ])('with value %s and max %s, stands still, filled to %d', (value, max, share) => {
    render(<Indicator value={value} max={max} />);
    expect(values()).toEqual([`${value}`, `${max ?? 100}`]);
    // The arc runs a little short, to keep its gap.
    expect(Math.abs(filled() - share)).toBeLessThan(
      name === 'ArcSpinner' && share % 1 ? 0.04 : 0.005,
    );
    expect(root().getAnimations({ subtree: true })).toEqual([]);
  });

  test('clamps a value beyond max, and takes NaN for no value', () => {
    const { rerender } = render(<Indicator value={9} max={4} />);
    expect(values()).toEqual(['4', '4']);
    rerender(<Indicator value={Number.NaN} />);
    expect(values()).toEqual([null, null]);
    expect(takeConsole()).toEqual([
      `${name}: \`value\` is 9, but must be a number from 0 to 4. Using 4.`,
      expect.stringContaining('`value` is NaN'),
    ]);
  });

  test('turns down a max of 0', () => {
    render(<Indicator value={0} max={0} />);
    expect(values()).toEqual(['0', '100']);
    expect(takeConsole()).toEqual([
      expect.stringContaining('`max` is 0, but must be a number above zero'),
    ]);
  });
});

test.each([4, 12, 30])('an arc of thickness %d has a gap until the work is done', (thickness) => {
  const closed = [98, 99.9, 100].map((value) => {
    const { container } = render(<ArcSpinner value={value} thickness={thickness} />);
    const arc = container.querySelector<SVGCircleElement>('circle + circle')!;
    const radius = 45 - thickness / 2;
    const at = (degree: number) =>
      new DOMPoint(
        radius * Math.cos((degree * Math.PI) / 180),
        radius * Math.sin((degree * Math.PI) / 180),
      );
    return Array.from({ length: 360 }, (_, degree) => arc.isPointInStroke(at(degree + 0.5))).every(
      Boolean,
    );
  });
  expect(closed).toEqual([false, false, true]);
});

test('a bar glides forward, and at 0 starts again without sliding back', () => {
  const { rerender } = render(<ProgressBar value={50} />);
  const glides = (value: number) => {
    barFill();
    rerender(<ProgressBar value={value} />);
    const transitions = root().getAnimations({ subtree: true });
    transitions.forEach((one) => one.finish());
    return transitions.length > 0;
  };
  expect([glides(100), glides(0), barFill()]).toEqual([true, false, 0]);
});
