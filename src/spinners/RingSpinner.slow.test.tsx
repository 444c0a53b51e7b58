// The ring is several scaled circles, which have to look like one stroke.
import { expect, test } from 'vitest';
import { shoot, type Picture } from '../../tools/testing/pixels.ts';
import { stage } from '../../tools/testing/stage.tsx';
import { RingSpinner, type RingSpinnerProps } from './RingSpinner';

const open = stage();

/** The first ring alone, at full opacity, on white. */
async function draw(props: RingSpinnerProps, css = '') {
  const plain = { backgroundColor: 'white', ringsOpacityMin: 1, ringsOpacityMax: 1 };
  const head = <style>{`.meanwhile-ring > span + span { visibility: hidden } ${css}`}</style>;
  return shoot(
    await open(<RingSpinner size={200} phase={0} {...plain} {...props} />, {
      head,
      viewport: { width: 200, height: 200 },
    }),
  );
}

/** The green of each pixel from the centre outwards, at an angle in degrees. */
function along({ data }: Picture, angle: number) {
  const [across, down] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return Array.from({ length: 100 }, (_, radius) => {
    const [x, y] = [Math.floor(100 + radius * across), Math.floor(100 + radius * down)];
    return data[(y * 200 + x) * 4 + 1]!;
  });
}

test.each<RingSpinnerProps>([
  { ringsStrokeWidth: 16 },
  { ringsRadiusMax: 50, ringsStrokeWidth: 8 },
  { ringsStrokeWidth: 20, keySplinesIn: '0 0 1 1' },
])('is round with %j', async (props) => {
  const picture = await draw({ color: 'red', ...props });
  const edges = [0, 45, 90, 180, 270].map((angle) =>
    along(picture, angle).findLastIndex((green) => green < 128),
  );
  expect(Math.min(...edges)).toBeGreaterThan(60);
  expect(Math.max(...edges) - Math.min(...edges)).toBeLessThanOrEqual(1);
});

test.each<[string, RingSpinnerProps, string?]>([
  ['a prop', { color: '#ff000080' }],
  ['a prop, with splines', { ring1Color: 'rgb(255 0 0 / 50%)', keySplinesIn: '0 0 1 1' }],
  ['a class', { className: 'faint' }, '.faint { color: oklch(0.628 0.2577 29.23 / 0.5) }'],
])('is even in a translucent colour from %s', async (_, props, css) => {
  const greens = along(await draw({ ringsStrokeWidth: 8, ...props }, css), 0);
  // Its edges are lighter, and no part is darker.
  expect(greens.filter((green) => Math.abs(green - 127) <= 3).length).toBeGreaterThan(11);
  expect(Math.min(...greens)).toBeGreaterThan(123);
});

test.each([
  [15, 20],
  [10, 20],
  [5, 12],
  [5, 3],
  [20, 8],
])('has no gap at the radius %i with a stroke of %i', async (radius, width) => {
  const picture = await draw({ color: 'red', ringsRadiusMin: radius, ringsStrokeWidth: width });
  // A unit is 2 px.
  const stroke = along(picture, 0).slice(
    Math.max(2 * radius - width, 0) + 2,
    2 * radius + width - 2,
  );
  expect(Math.max(...stroke)).toBeLessThan(90);
});
