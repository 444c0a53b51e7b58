import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import type { Size } from './views.ts';

const MARGIN = 20;
const [RGB, UP] = [2, 2];

/**
 * The rows of a PNG. Chromium's quick encoder stores each as its difference from the one above, and
 * undoing just that is several times faster than pngjs, which would take a tenth of a review's time.
 */
function rowsOf(png: Buffer): { rows: Buffer[]; bytes: number } {
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const chunks: Buffer[] = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at))
    if (png.toString('ascii', at + 4, at + 8) === 'IDAT')
      chunks.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  const split = (data: Buffer): Buffer[] =>
    Array.from({ length: height }, (_, y) =>
      data.subarray((y * data.length) / height, ((y + 1) * data.length) / height),
    );

  const stored = split(inflateSync(Buffer.concat(chunks)));
  if (png[25] !== RGB || stored.some(([filter]) => filter !== UP))
    return { rows: split(PNG.sync.read(png).data), bytes: 4 };
  const none = Buffer.alloc(width * 3);
  let above: Buffer = none;
  const rows = stored.map((line) => {
    const row = line.subarray(1);
    if (row.equals(none)) return above;
    for (let at = 0; at < row.length; at++) row[at] = (row[at] ?? 0) + (above[at] ?? 0);
    return (above = row);
  });
  return { rows, bytes: 3 };
}

/**
 * How much of a page its picture has to hold, from the top left: the frame, and every pixel of another
 * colour than the frame's last. So the picture says what the whole page looks like, whatever painted it.
 */
export function extentOf(page: Buffer, frame: Size): Size & { isBlank: boolean } {
  const { rows, bytes } = rowsOf(page);
  const corner = rows[frame.height - 1]?.subarray((frame.width - 1) * bytes, frame.width * bytes);
  const plain = Buffer.alloc(rows[0]?.length ?? 0, corner);
  let [right, bottom] = [0, 0];
  for (const [y, row] of rows.entries()) {
    if (row.equals(plain)) continue;
    let end = row.length;
    while (end > right * bytes && row[end - 1] === plain[end - 1]) end--;
    [right, bottom] = [Math.ceil(end / bytes), y + 1];
  }
  return {
    width: right > frame.width ? Math.min(right + MARGIN, plain.length / bytes) : frame.width,
    height: bottom > frame.height ? Math.min(bottom + MARGIN, rows.length) : frame.height,
    isBlank: bottom === 0,
  };
}
