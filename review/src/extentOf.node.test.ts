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
    expect(extent()).toEqual({ x: 0, y: 0, ...frame, isBlank: true });
    expect(extent([0, 0], [39, 28])).toEqual({ x: 0, y: 0, ...frame, isBlank: false });
    expect(extent([40, 3], [5, 9])).toEqual({ x: 0, y: 0, width: 61, height: 30, isBlank: false });
    expect(extent([199, 99])).toEqual({ x: 0, y: 0, width: 200, height: 100, isBlank: false });
  },
);

test('without a frame, it is what is painted and a margin, within the page', () => {
  const page = new PNG({ width: 200, height: 100 });
  page.data.fill(255);
  const extent = () => extentOf(PNG.sync.write(page));
  expect(extent()).toEqual({ x: 0, y: 0, width: 20, height: 20, isBlank: true });
  page.data[(50 * 200 + 90) * 4] = 0;
  expect(extent()).toEqual({ x: 70, y: 30, width: 41, height: 41, isBlank: false });
  page.data[(95 * 200 + 5) * 4 + 2] = 254;
  expect(extent()).toEqual({ x: 0, y: 30, width: 111, height: 70, isBlank: false });
});
