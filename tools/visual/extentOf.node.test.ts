import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { extentOf } from './extentOf.ts';

const frame = { width: 40, height: 30 };

test.each([
  ['as Chromium writes it', { colorType: 2, filterType: 2 }],
  ['in any other way', { colorType: 6, filterType: 4 }],
] as const)(
  'one faint pixel outside the frame is found, in a PNG that is written %s',
  (_, options) => {
    function extent(...spots: [x: number, y: number][]) {
      const page = new PNG({ width: 200, height: 100 });
      page.data.fill(Buffer.from([240, 240, 250, 255]));
      for (const [x, y] of spots) page.data[(y * 200 + x) * 4]!++;
      return extentOf(PNG.sync.write(page, options), frame);
    }
    expect(extent()).toEqual({ ...frame, isBlank: true });
    expect(extent([0, 0], [39, 28])).toEqual({ ...frame, isBlank: false });
    expect(extent([40, 3], [5, 9])).toEqual({ width: 61, height: 30, isBlank: false });
    expect(extent([199, 99])).toEqual({ width: 200, height: 100, isBlank: false });
  },
);
