import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import type { Box } from './motion/createMotionWatch.ts';
import type { Size } from './views.ts';

const MARGIN = 20;
const EMPTY: Box = { x: 0, y: 0, width: 0, height: 0 };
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

/** The box around every pixel of another colour than the one at `ground`. It is empty if there is none. */
function paintedBox(rows: Buffer[], bytes: number, ground: Size): Box {
  const colour = rows[ground.height - 1]?.subarray(
    (ground.width - 1) * bytes,
    ground.width * bytes,
  );
  const plain = Buffer.alloc(rows[0]?.length ?? 0, colour);
  let [left, top, right, bottom] = [plain.length / bytes, rows.length, 0, 0];
  for (const [y, row] of rows.entries()) {
    if (row.equals(plain)) continue;
    let [start, end] = [0, row.length];
    while (start < left * bytes && row[start] === plain[start]) start++;
    while (end > right * bytes && row[end - 1] === plain[end - 1]) end--;
    [left, right] = [Math.floor(start / bytes), Math.ceil(end / bytes)];
    [top, bottom] = [Math.min(top, y), y + 1];
  }
  return bottom ? { x: left, y: top, width: right - left, height: bottom - top } : EMPTY;
}

/**
 * The piece of a page that its picture has to hold: all that is painted, with a margin in the page's own
 * colour. So the picture says what the whole page looks like. With a `frame`, it reaches from the top left to that at least.
 */
export function extentOf(page: Buffer, frame?: Size): Box & { isBlank: boolean } {
  const { rows, bytes } = rowsOf(page);
  const whole = { width: (rows[0]?.length ?? 0) / bytes, height: rows.length };
  const painted = paintedBox(rows, bytes, frame ?? whole);
  const [x, y] = frame
    ? [0, 0]
    : [Math.max(painted.x - MARGIN, 0), Math.max(painted.y - MARGIN, 0)];
  const reach = (end: number, side: keyof Size): number =>
    frame && end <= frame[side] ? frame[side] : Math.min(end + MARGIN, whole[side]);
  return {
    x,
    y,
    width: reach(painted.x + painted.width, 'width') - x,
    height: reach(painted.y + painted.height, 'height') - y,
    isBlank: painted === EMPTY,
  };
}
