import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeShare, encodeShare } from './shareLink';

const props = ['size', 'color', 'label', 'paused', 'opacities'];
const link = encodeShare({ size: '1.5rem', label: '待って' }, props)!;

test('a link in format 1 opens whole', () => {
  expect(
    decodeShare('#share=1.eyJzaXplIjoiMS41cmVtIiwibGFiZWwiOiLlvoXjgaPjgaYifQ.nr1fyz', props),
  ).toEqual({ args: { size: '1.5rem', label: '待って' }, ignored: [] });
});

test('any plain args come back exactly', async () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const value = fc.oneof(fc.string({ unit: 'binary' }), number, fc.boolean(), fc.array(number));
  const property = fc.property(fc.dictionary(fc.constantFrom(...props), value), (args) => {
    expect(decodeShare(encodeShare(args, props)!, props)).toEqual({ args, ignored: [] });
  });
  await fc.assert(property, { seed: 1 });
});

test('only known args with plain values are restored', () => {
  const args = { size: 1, dangerouslySetInnerHTML: 'x', ['__proto__']: 'x', style: {} };
  expect(decodeShare(encodeShare(args, Object.keys(args))!, props)).toEqual({
    args: { size: 1 },
    ignored: ['dangerouslySetInnerHTML', '__proto__'],
  });
});

test('a link that is cut short or altered anywhere is turned down', () => {
  for (let at = '#share='.length; at < link.length; at++) {
    const altered = link.slice(0, at) + (link[at] === 'x' ? 'y' : 'x') + link.slice(at + 1);
    for (const damaged of [link.slice(0, at), altered]) {
      expect(decodeShare(damaged, props)).toEqual({ problem: expect.stringContaining('damaged') });
    }
  }
});

test('punctuation after a link does no harm', () => {
  expect(decodeShare(`${link}).`, props)).toEqual(decodeShare(link, props));
});

test('a later format and an oversized link each say so', () => {
  expect(decodeShare(link.replace('=1.', '=2.'), props)).toEqual({
    problem: expect.stringContaining('format 2'),
  });
  expect(decodeShare(link.padEnd(9000, 'a'), props)).toEqual({
    problem: expect.stringContaining('longer than'),
  });
  expect(encodeShare({ label: 'a'.repeat(9000) }, props)).toBeUndefined();
});
