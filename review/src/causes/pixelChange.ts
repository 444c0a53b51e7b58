import type { PNG } from 'pngjs';
import type { Box } from '../motion/createMotionWatch.ts';

export type Picture = Pick<PNG, 'width' | 'height' | 'data'>;

export interface PixelChange {
  count: number;
  /** Such as "64 × 64 px at the top left (20, 20)". */
  where: string;
  box: Box;
  /** If one colour has given way to another. */
  colours?: [before: string, after: string];
}

/** A part that grows or turns may reach a little beyond its component. */
const REACH = 2;

function place({ x, y, width, height }: Box, picture: Picture): string {
  if (width > 0.7 * picture.width && height > 0.7 * picture.height) return 'all over';
  const third = (middle: number, whole: number): number => Math.floor((3 * middle) / whole);
  const words = [
    ['top', '', 'bottom'][third(y + height / 2, picture.height)],
    ['left', '', 'right'][third(x + width / 2, picture.width)],
  ];
  return `at the ${words.filter(Boolean).join(' ') || 'centre'}`;
}

const hex = (colour: number): string => `#${colour.toString(16).padStart(6, '0')}`;

function isIn({ x, y, width, height }: Box, column: number, row: number): boolean {
  return (
    Math.abs(column + 0.5 - x - width / 2) <= width / 2 + REACH &&
    Math.abs(row + 0.5 - y - height / 2) <= height / 2 + REACH
  );
}

/** How two pictures of one size differ outside the boxes `ignored`, if they do. */
export function pixelChange(
  before: Picture,
  after: Picture,
  ignored: Box[] = [],
): PixelChange | undefined {
  const { width, height } = after;
  const colourAt = ({ data }: Picture, pixel: number): number => data.readUIntBE(pixel * 4, 3);
  const swaps = new Map<number, number>();
  let [count, left, top, right, bottom] = [0, width, height, 0, 0];
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [was, is] = [colourAt(before, pixel), colourAt(after, pixel)];
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    if (was === is || ignored.some((box) => isIn(box, x, y))) continue;
    count++;
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + 1), Math.max(bottom, y + 1)];
    swaps.set(was * 2 ** 24 + is, (swaps.get(was * 2 ** 24 + is) ?? 0) + 1);
  }
  if (count === 0) return undefined;

  const [swap, most] = [...swaps].reduce((a, b) => (b[1] > a[1] ? b : a));
  const [was, is] = [Math.floor(swap / 2 ** 24), swap % 2 ** 24];
  // What has only moved or grown leaves the old colour somewhere in the picture.
  let stayed = 0;
  for (let pixel = 0; pixel < width * height; pixel++) if (colourAt(after, pixel) === was) stayed++;
  const isRecoloured = most >= Math.max(8, count / 10) && stayed <= most / 20;

  const box = { x: left, y: top, width: right - left, height: bottom - top };
  return {
    count,
    where: `${box.width} × ${box.height} px ${place(box, after)} (${left}, ${top})`,
    box,
    colours: isRecoloured ? [hex(was), hex(is)] : undefined,
  };
}
