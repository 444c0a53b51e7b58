import type { Locator, Page } from 'playwright';
import { PNG } from 'pngjs';

export type Picture = Pick<PNG, 'width' | 'height' | 'data'>;

export async function shoot(target: Page | Locator): Promise<Picture> {
  return PNG.sync.read(await target.screenshot({ animations: 'allow' }));
}

/** The sum, over all pixels and colour channels, of how far two pictures are apart. */
export function difference(a: Picture, b: Picture): number {
  if (a.width !== b.width || a.height !== b.height) throw new Error('The sizes differ.');
  let sum = 0;
  for (let at = 0; at < a.data.length; at++) sum += Math.abs((a.data[at] ?? 0) - (b.data[at] ?? 0));
  return sum;
}

/** How far the pixel that starts `at` a byte is from the top left one, which is taken for the background. */
function inkAt(data: Buffer, at: number): number {
  let sum = 0;
  for (let channel = 0; channel < 3; channel++)
    sum += Math.abs((data[at + channel] ?? 0) - (data[channel] ?? 0));
  return sum;
}

export function ink({ data }: Picture): number {
  let sum = 0;
  for (let at = 0; at < data.length; at += 4) sum += inkAt(data, at);
  return sum;
}

/** The centre of mass of the ink, in pixels. */
export function centroid({ data, width }: Picture): [x: number, y: number] {
  let [x, y, total] = [0, 0, 0];
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    const value = inkAt(data, pixel * 4);
    x += value * (pixel % width);
    y += value * Math.floor(pixel / width);
    total += value;
  }
  return [x / total, y / total];
}

export function crop(
  picture: Picture,
  x: number,
  y: number,
  width: number,
  height: number,
): Picture {
  // Not `new PNG()`, which sets up streams that take far longer than the copy.
  const part = { width, height, data: Buffer.alloc(width * height * 4) };
  PNG.bitblt(picture as PNG, part as PNG, x, y, width, height, 0, 0);
  return part;
}

export function mirror({ width, height, data }: Picture): Picture {
  const pixels = new Uint32Array(new Uint8Array(data).buffer);
  for (let row = 0; row < height; row++) pixels.subarray(row * width, (row + 1) * width).reverse();
  return { width, height, data: Buffer.from(pixels.buffer) };
}

/** The furthest that any pixel is, in one channel, from being a shade of the top left one or a grey. */
export function strayColour({ data }: Picture): number {
  let furthest = 0;
  for (const channel of [0, 2]) {
    const hue = (at: number): number => (data[at + channel] ?? 0) - (data[at + 1] ?? 0);
    const [least, most] = [Math.min(hue(0), 0), Math.max(hue(0), 0)];
    for (let at = 0; at < data.length; at += 4)
      furthest = Math.max(furthest, least - hue(at), hue(at) - most);
  }
  return furthest;
}

/**
 * How many pixels of one picture have a colour that the other lacks at that place and next to it. A softer
 * or sharper edge does not count, and a piece that is missing, misplaced or of another shade does.
 */
export function strayPixels(a: Picture, b: Picture, tolerance: number = 24): number {
  if (a.width !== b.width || a.height !== b.height) throw new Error('The sizes differ.');
  const row = a.width * 4;
  const around = [-row, 0, row].flatMap((down) => [down - 4, down, down + 4]);
  function isStray(own: Buffer, other: Buffer, at: number): boolean {
    const value = own[at] ?? 0;
    if (Math.abs(value - (other[at] ?? 0)) <= tolerance) return false;
    const near = around.flatMap((step) => other[at + step] ?? []);
    return value < Math.min(...near) - tolerance || value > Math.max(...near) + tolerance;
  }
  const isOff = (at: number): boolean => isStray(a.data, b.data, at) || isStray(b.data, a.data, at);
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4)
    if (isOff(at) || isOff(at + 1) || isOff(at + 2)) count++;
  return count;
}
