import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { isSamePicture, packPicture } from './pictureFile.ts';

function picture(width: number, lastPixel = [255, 255, 255, 255]) {
  const png = new PNG({ width, height: 3600 / width });
  png.data.fill(255).set(lastPixel, png.data.length - 4);
  return PNG.sync.write(png, { deflateLevel: 0 });
}

test.each([255, 128])('packing keeps every pixel, with an alpha of %d', (alpha) => {
  const taken = picture(60, [1, 2, 3, alpha]);
  const packed = packPicture(taken);
  expect(packed.length).toBeLessThan(taken.length);
  expect(PNG.sync.read(packed).data).toEqual(PNG.sync.read(taken).data);
  expect(isSamePicture(packed, taken)).toBe(true);
});

test('one step in one pixel, another shape and a spoilt file are all different', () => {
  const packed = packPicture(picture(60));
  const others = [picture(60, [255, 254, 255, 255]), picture(30), picture(60).subarray(0, 80)];
  expect(others.map((other) => isSamePicture(packed, other))).toEqual([false, false, false]);
});
