import { Encoder } from 'modern-gif';
import { toHex } from '../colours';
import type { Drawing, Rgba } from './Drawing';
import { toSvg } from './toSvg';

export interface GifLook {
  scale: number;
  background: Rgba;
  /** A GIF has no half-clear pixels. So the background stays in those, and only goes where nothing is drawn. */
  isCutOut: boolean;
}

/** When each frame starts, and when the last one ends. A GIF counts in steps of 10 ms, and browsers slow down a frame of under 20. */
function ticks(cycleMs: number): number[] {
  const steps = Math.max(2, Math.round(cycleMs / 10));
  const count = Math.floor(steps / 2);
  return Array.from({ length: count + 1 }, (_, index) => Math.round((index * steps) / count) * 10);
}

/** One cycle, drawn frame by frame from the SVG. */
export async function toGif(
  drawing: Drawing,
  { scale, background, isCutOut }: GifLook,
): Promise<Blob> {
  const [width, height] = [Math.ceil(drawing.width * scale), Math.ceil(drawing.height * scale)];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser has no canvas.');
  const encoder = new Encoder({ width, height, maxColors: 255 });

  const times = ticks(drawing.cycleMs);
  const end = times.at(-1) ?? 1;
  for (const [index, time] of times.slice(0, -1).entries()) {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(drawing, (time / end) * drawing.cycleMs))}`;
    await image.decode();
    context.reset();
    context.drawImage(image, 0, 0, drawing.width * scale, drawing.height * scale);
    const drawn = context.getImageData(0, 0, width, height).data;
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = toHex([background[0], background[1], background[2], 1]);
    context.fillRect(0, 0, width, height);
    const { data } = context.getImageData(0, 0, width, height);
    if (isCutOut)
      for (let at = 3; at < data.length; at += 4)
        if ((drawn[at] ?? 0) < 4) data.fill(0, at - 3, at + 1);
    await encoder.encode({
      data,
      delay: (times[index + 1] ?? end) - time,
      disposal: isCutOut ? 2 : 1,
    });
  }
  return encoder.flush('blob');
}
