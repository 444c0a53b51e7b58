// The determinate mode that ArcSpinner and ProgressBar share.
import { render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { takeConsole } from '../../tools/testing/quietConsole.ts';
import { ArcSpinner } from './ArcSpinner';
import { ProgressBar } from './ProgressBar';

const root = () => screen.getByRole('progressbar');
const values = () => [root().ariaValueNow, root().ariaValueMax];

function arcFill() {
  const { strokeDasharray, opacity } = getComputedStyle(root().querySelector('circle + circle')!);
  return (Number.parseFloat(strokeDasharray) / 100) * Number(opacity);
}

function barFill() {
  const [track, fill] = [
    root().getBoundingClientRect(),
    root().lastElementChild!.getBoundingClientRect(),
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
    expect(filled()).toBeCloseTo(share, 2);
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
