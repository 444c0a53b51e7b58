import type { Locator, Page } from 'playwright';
import { PNG } from 'pngjs';

export type Picture = Pick<PNG, 'width' | 'height' | 'data'>;

export async function shoot(target: Page | Locator): Promise<Picture> {
  return PNG.sync.read(await target.screenshot({ animations: 'allow' }));
}

/** The sum, over all pixels and colour channels, of how far two pictures are apart. */
export function difference(a: Picture, b: Picture): number {
  if (a.width !== b.width || a.height !== b.height) throw new Error('The sizes differ.');
  return a.data.reduce((sum, value, index) => sum + Math.abs(value - b.data.readUInt8(index)), 0);
}

/** How far each pixel is from the top left one, which is taken for the background. */
function inkPerPixel({ data }: Picture): number[] {
  const distance = (at: number): number => Math.abs(data.readUInt8(at) - data.readUInt8(at % 4));
  return Array.from(
    { length: data.length / 4 },
    (_, pixel) => distance(pixel * 4) + distance(pixel * 4 + 1) + distance(pixel * 4 + 2),
  );
}

export function ink(picture: Picture): number {
  return inkPerPixel(picture).reduce((sum, value) => sum + value, 0);
}

/** The centre of mass of the ink, in pixels. */
export function centroid(picture: Picture): [x: number, y: number] {
  let [x, y, total] = [0, 0, 0];
  inkPerPixel(picture).forEach((value, pixel) => {
    x += value * (pixel % picture.width);
    y += value * Math.floor(pixel / picture.width);
    total += value;
  });
  return [x / total, y / total];
}

export function crop(
  picture: Picture,
  x: number,
  y: number,
  width: number,
  height: number,
): Picture {
  const part = new PNG({ width, height });
  PNG.bitblt(Object.assign(new PNG(), picture), part, x, y, width, height, 0, 0);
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
    const hue = (at: number): number => data.readUInt8(at + channel) - data.readUInt8(at + 1);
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
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4)
    if (
      [at, at + 1, at + 2].some(
        (one) => isStray(a.data, b.data, one) || isStray(b.data, a.data, one),
      )
    )
      count++;
  return count;
}
