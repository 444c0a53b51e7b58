import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32, gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { isSamePicture, originOf, packPicture, withOrigin } from './pictureFile.ts';
import { readStyles, writeStyles } from './stylesFile.ts';

function grey(shade: number) {
  const png = new PNG({ width: 40, height: 40 });
  png.data.fill(Buffer.from([shade, shade, shade, 255]));
  return PNG.sync.write(png, { deflateLevel: 0 });
}

test('a picture keeps its place in the page when it is packed, and another place is a change', () => {
  const placed = withOrigin(grey(200), { x: 16, y: 300 });
  expect(placed.readUInt32BE(50)).toBe(crc32(placed.subarray(37, 50)));
  expect(originOf(packPicture(placed))).toEqual({ x: 16, y: 300 });
  expect(isSamePicture(placed, packPicture(placed))).toBe(true);
  expect(isSamePicture(placed, withOrigin(grey(200), { x: 17, y: 300 }))).toBe(false);
});

test('only a `diffThreshold` lets a colour be a little off', () => {
  const isSame = (shade: number, diffThreshold?: number) =>
    isSamePicture(grey(200), grey(shade), { diffThreshold });
  expect([isSame(201), isSame(205, 0.063), isSame(240, 0.063)]).toEqual([false, true, false]);
});

test('styles read back whole, also as the last release wrote them', () => {
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const declarations = [{ property: 'margin', value: '0', selector: 'p' }];
  const page = [0, 1].map((depth) => ({ depth, tag: 'p', text: '', look: 'a', declarations }));
  for (const bytes of [writeStyles(page), gzipSync(JSON.stringify(page))]) {
    writeFileSync(join(dir, 'styles'), bytes);
    expect(readStyles(join(dir, 'styles'))).toEqual(page);
  }
});
