import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { asInWebKit } from '../../tools/testing/asInWebKit.ts';
import { takeConsole } from '../../tools/testing/quietConsole.ts';
import { painted } from '../../tools/testing/react.tsx';
import { WheelSpinner, type WheelSpinnerProps } from './WheelSpinner';

async function draw(props: WheelSpinnerProps) {
  const { container } = render(<WheelSpinner size={120} {...props} />);
  await painted();
  const [wheel, arc] = [...container.querySelectorAll('svg')].map((drawing) => {
    const turns = [drawing.parentElement!, drawing.parentElement!.parentElement!];
    const [inner, outer] = turns.map((part) => new DOMMatrix(getComputedStyle(part).transform));
    const { a, b } = outer!.multiply(inner);
    return ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360;
  });
  const dashes = [...container.querySelectorAll('rect')];
  const circle = getComputedStyle(container.querySelector('circle')!);
  return { wheel: wheel!, arc: arc!, dashes, circle };
}

test('draws 23 dashes of 2 × 6 at radius 42, round a half circle of radius 36', async () => {
  const { dashes, circle } = await draw({});
  expect(dashes).toHaveLength(23);
  expect(dashes[0]!.getBBox()).toMatchObject({ x: -1, y: -45, width: 2, height: 6 });
  expect([circle.r, circle.strokeWidth, circle.strokeDasharray]).toEqual([
    '36px',
    '2px',
    '180px, 360px',
  ]);
});

test('takes each of those figures from a prop', async () => {
  const { dashes, circle } = await draw({
    dashCount: 8,
    radius: 50,
    dashWidth: 4,
    dashLength: 10,
    arcRadius: 20,
    arcStrokeWidth: 5,
    arcAngle: 90,
    arcColor: 'red',
  });
  expect(dashes).toHaveLength(8);
  expect(dashes[0]!.getBBox()).toMatchObject({ x: -2, y: -55, width: 4, height: 10 });
  expect([circle.r, circle.strokeWidth, circle.strokeDasharray, circle.stroke]).toEqual([
    '20px',
    '5px',
    '90px, 360px',
    'rgb(255, 0, 0)',
  ]);
});

test('fades clockwise through its opacities', async () => {
  const opacities = async (props: WheelSpinnerProps) =>
    (await draw(props)).dashes.map((dash) => +getComputedStyle(dash).opacity);
  expect(await opacities({ dashCount: 8 })).toEqual([1, 0.75, 0.5, 0.375, 0.25, 0.175, 0.1, 0.05]);
  expect(await opacities({ dashCount: 4, opacities: [0, 1] })).toEqual([0, 0.25, 0.5, 0.75]);
});

test('turns the wheel clockwise by whole dashes, and the arc the other way, 0.2 s ahead', async () => {
  const { wheel, arc } = await draw({ phase: 0.25 });
  expect(wheel).toBeCloseTo((5 * 360) / 23, 2);
  expect(arc).toBeCloseTo(360 - (0.25 + 0.2 / 1.6) * 360, 2);
  expect((await draw({ phase: 0.25, arcLead: 0 })).arc).toBeCloseTo(270, 2);
});

test('rounds a fractional count, and turns down bad opacities', async () => {
  expect((await draw({ dashCount: 7.6, opacities: [2] })).dashes).toHaveLength(8);
  expect(takeConsole()).toEqual([
    'WheelSpinner: `dashCount` is 7.6, but must be a whole number from 2 to 120. Using 8.',
    'WheelSpinner: `opacities` is [2], but must be two or more numbers from 0 to 1. Using the default, [1, 0.5, 0.25, 0.1, 0].',
  ]);
});

test.each(
  [2, 7, 23, 120].flatMap((count) => [[count, 'others'] as const, [count, 'WebKit'] as const]),
)(
  'with %d dashes, in the rules for %s, stands on a whole dash all through a turn',
  async (dashCount, engine) => {
    if (engine === 'WebKit') asInWebKit();
    for (const phase of [0.013, 0.2021, 0.4999, 0.731, 0.997]) {
      const { wheel } = await draw({ dashCount, phase });
      const off = wheel - (Math.floor(phase * dashCount) * 360) / dashCount;
      expect(Math.abs(((off + 540) % 360) - 180)).toBeLessThan(0.05);
    }
  },
);

test('at 24 px no line is under a pixel wide, unless a prop says so', async () => {
  const widths = async (props: WheelSpinnerProps) => {
    const { dashes, circle } = await draw(props);
    return [dashes[0]!.getBBox().width, Number.parseFloat(circle.strokeWidth)];
  };
  expect((Math.min(...(await widths({ size: 24 }))) * 24) / 120).toBeGreaterThan(1);
  expect(await widths({ size: 24, dashWidth: 1, arcStrokeWidth: 3 })).toEqual([1, 3]);
  expect(await widths({ size: 40 })).toEqual([2, 2]);
});

test.each(['0.7s', '2.8s', 700, 1600, '19s'])(
  'with a duration of %j, a phase that falls on a dash shows that dash',
  async (duration) => {
    for (const dashCount of [5, 10, 23]) {
      const places = Array.from({ length: dashCount }, (_, place) => place);
      const { container } = render(
        places.map((place) => (
          <WheelSpinner key={place} {...{ duration, dashCount }} phase={place / dashCount} />
        )),
      );
      await painted();
      const shown = [...container.querySelectorAll('.meanwhile-wheel > :first-child')].map(
        (part) => {
          const { a, b } = new DOMMatrix(getComputedStyle(part).transform);
          return Math.round((Math.atan2(b, a) / Math.PI / 2 + 1) * dashCount) % dashCount;
        },
      );
      expect(shown).toEqual(places);
    }
  },
);
