import { gzipSync } from 'node:zlib';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

export interface Point {
  x: number;
  y: number;
}

/** Where a PNG's header ends. */
const HEADER = 33;

/** Where in the page the picture starts. Without that, a story that had only moved would look the same. */
export function originOf(picture: Buffer): Point {
  return picture.toString('ascii', HEADER + 4, HEADER + 8) === 'oFFs'
    ? { x: picture.readInt32BE(HEADER + 8), y: picture.readInt32BE(HEADER + 12) }
    : { x: 0, y: 0 };
}

/** Notes the origin in `oFFs`, the chunk that PNG has for it. */
export function withOrigin(picture: Buffer, { x, y }: Point): Buffer {
  if (x === 0 && y === 0) return picture;
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9);
  chunk.write('oFFs', 4);
  chunk.writeInt32BE(x, 8);
  chunk.writeInt32BE(y, 12);
  // A gzip file ends in the same checksum. Node only has `crc32` from 20.15 on.
  const zipped = gzipSync(chunk.subarray(4, 17));
  chunk.writeUInt32BE(zipped.readUInt32LE(zipped.length - 8), 17);
  return Buffer.concat([picture.subarray(0, HEADER), chunk, picture.subarray(HEADER)]);
}

/** The size and the origin, such as `120 × 40 at 16, 16`. */
export function placeOf(picture: Buffer): string {
  const { x, y } = originOf(picture);
  return `${picture.readUInt32BE(16)} × ${picture.readUInt32BE(20)} at ${x}, ${y}`;
}

/** The same pixels in fewer bytes: about a sixth fewer than the browser writes. */
export function packPicture(picture: Buffer): Buffer {
  const png = PNG.sync.read(picture);
  const isOpaque = png.data.every((value, at) => at % 4 < 3 || value === 255);
  const options = { colorType: isOpaque ? 2 : 6, deflateLevel: 9, deflateStrategy: 0 } as const;
  const tries = [0, 2, -1].map((filterType) =>
    withOrigin(PNG.sync.write(png, { ...options, filterType }), originOf(picture)),
  );
  return tries.reduce<Buffer>((best, one) => (one.length < best.length ? one : best), picture);
}

/** Chromatic's parameters of these names. */
export interface Tolerance {
  /** How far a pixel's colour may be off, from 0 to 1. Without it, not at all. */
  diffThreshold?: number;
  diffIncludeAntiAliasing?: boolean;
}

/** Whether two PNGs have the same place and pixels, however they are packed. A spoilt one equals no other. */
export function isSamePicture(a: Buffer, b: Buffer, tolerance: Tolerance = {}): boolean {
  if (a.equals(b)) return true;
  try {
    if (placeOf(a) !== placeOf(b)) return false;
    const [{ data, width, height }, other] = [PNG.sync.read(a), PNG.sync.read(b)];
    const { diffThreshold: threshold, diffIncludeAntiAliasing: includeAA = false } = tolerance;
    if (threshold === undefined) return data.equals(other.data);
    return pixelmatch(data, other.data, undefined, width, height, { threshold, includeAA }) === 0;
  } catch {
    return false;
  }
}
