import { defineConfig, parse } from '@terrazzo/parser';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { themes } from '../../src/hocs/theme/themes.ts';
import { shortfalls } from '../brand/contrast.ts';
import { collect, MODES, SLOTS } from '../brand/Brand.ts';
import { toTokenFile } from '../brand/handOver.ts';
import { readTokenFiles } from './readTokenFiles.ts';
import { suggester } from './suggest.ts';

const file = (name: string, content: unknown) =>
  new File([typeof content === 'string' ? content : JSON.stringify(content)], name);
const values = async (...files: File[]) =>
  Object.fromEntries((await readTokenFiles(files)).tokens.map(({ id, value }) => [id, value]));
const colour = ($value: unknown) => ({ $type: 'color', $value });

test('any theme opens again unchanged from its token file', async () => {
  const hex = fc.stringMatching(/^#[\da-f]{6}([\da-e][\da-f])?$/);
  const number = fc.integer({ min: 1, max: 500_000 }).map((value) => value / 100);
  const theme = fc.tuple(...SLOTS.map(({ type }) => (type === 'color' ? hex : number)));
  await fc.assert(
    fc.asyncProperty(fc.record({ light: theme, dark: theme }), async (given) => {
      const { brand, lacking } = collect((mode, slot) => given[mode][SLOTS.indexOf(slot)]);
      expect([lacking, await readTokenFiles([file('a.json', toTokenFile(brand))])]).toEqual([
        [],
        expect.objectContaining({ brand, unread: [] }),
      ]);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test("the token file passes the parser's own checks of the format", async () => {
  const cwd = new URL('file:///');
  const { tokens } = await parse([{ filename: new URL('a.json', cwd), src: toTokenFile(themes) }], {
    config: defineConfig({}, { cwd }),
  });
  expect(Object.keys(tokens)).toHaveLength(2 * SLOTS.length);
});

test('a theme in format 1 opens, and what it lacks is listed', async () => {
  const text =
    '{"$extensions":{"meanwhile-ui":{"format":1}},"dark":{"radius":{"$type":"dimension","$value":{"value":3,"unit":"px"}}}}';
  const { brand, unread } = await readTokenFiles([file('a.json', text)]);
  expect([brand, unread.length]).toEqual([
    { ...themes, dark: { ...themes.dark, radius: 3 } },
    2 * SLOTS.length - 1,
  ]);
  await expect(readTokenFiles([file('a.json', text.replace(':1}', ':2}'))])).rejects.toThrow(
    'newer',
  );
});

test('values are read in every form, with aliases across files', async () => {
  const base = {
    version: '3',
    c: {
      $type: 'color',
      $root: { $value: '#F00' },
      old: { $value: '#11223380' },
      wide: { $value: { colorSpace: 'display-p3', components: [1, 1, 1] } },
      hsl: { $value: { colorSpace: 'hsl', components: [120, 100, 25] } },
      grey: { $value: { colorSpace: 'oklch', components: [0, 0, 'none'], alpha: 0.2 } },
    },
    gap: { $type: 'dimension', $value: { value: 0.5, unit: 'rem' } },
    old: { px: { $type: 'dimension', $value: '4px' }, s: { $type: 'duration', $value: '0.2s' } },
    more: { $extends: '{old}' },
    font: { $type: 'fontFamily', $value: 'Sample' },
  };
  const aliases = {
    a: { $value: '{b}' },
    b: { $value: '{c.$root}' },
    pointer: { $ref: 'base.json#/gap' },
  };
  expect(await values(file('aliases.json', aliases), file('base.json', base))).toEqual({
    a: '#ff0000',
    b: '#ff0000',
    pointer: 8,
    c: '#ff0000',
    'c.old': '#11223380',
    'c.wide': '#ffffff',
    'c.hsl': '#008000',
    'c.grey': '#00000033',
    gap: 8,
    'old.px': 4,
    'old.s': 200,
    'more.px': 4,
    'more.s': 200,
  });
});

test('a byte-order mark and UTF-16 make no difference', async () => {
  const text = JSON.stringify({ grün: colour('#00ff00') });
  const wide = (mark: string) => Buffer.from(mark + text, 'utf16le');
  for (const bytes of [
    Buffer.from(`\uFEFF${text}`),
    wide('\uFEFF'),
    wide(''),
    wide('\uFEFF').swap16(),
    wide('').swap16(),
  ])
    expect(await values(new File([bytes], 'a.json'))).toEqual({ grün: '#00ff00' });
});

test('a token that cannot be read is listed, and the rest load', async () => {
  const { tokens, unread } = await readTokenFiles([
    file('a.json', {
      good: colour('#000'),
      empty: { $type: 'color' },
      bad: colour('nope'),
      none: colour(null),
      lost: colour('{gone}'),
      wide: { $type: 'dimension', $value: '5%' },
      odd: { $type: 'Colour', $value: '#fff' },
      bare: { $value: '#fff' },
    }),
  ]);
  expect(tokens.map(({ id }) => id)).toEqual(['good', 'bare']);
  expect(unread.toSorted()).toEqual([
    'bad in a.json: "nope" is not a color that can be read',
    'empty in a.json: it has no $value',
    'lost in a.json: it refers to gone, which is in none of these files',
    'none in a.json: null is not a color that can be read',
    'odd in a.json: it has the unknown $type "Colour"',
    'wide in a.json: "5%" is not a dimension that can be read',
  ]);
});

test.each([
  ['text', 'Hello', /a.json cannot be opened as design tokens: .*JSON/],
  [
    'values that double at each step',
    Object.fromEntries(
      Array.from({ length: 60 }, (_, at) => [
        `t${at}`,
        colour(at ? `{t${at - 1}}{t${at - 1}}` : 'x'),
      ]),
    ),
    /is not a color/,
  ],
  ['other JSON', { name: 'sample', version: '1' }, /nothing in it has a \$value/],
  ['a list', [], /not a JSON object/],
  ['an alias loop', { a: colour('{b}'), b: colour('{c}'), c: colour('{b}') }, /loop: b → c → b/],
  [
    'a loop of groups',
    { a: { $extends: '{b}' }, b: { $extends: '{a}', c: colour('#000') } },
    /Circular/,
  ],
  ['endless nesting', `${'{"a":'.repeat(99)}{}${'}'.repeat(99)}`, /more than 40 deep/],
  ['a large file', ' '.repeat(2_100_000), /2.1 MB, and at most 2 MB/],
])('%s is refused, with why', async (_, content, message) => {
  await expect(readTokenFiles([file('a.json', content)])).rejects.toThrow(message);
});

test('plain matches are suggested, each for its own theme', async () => {
  const { tokens } = await readTokenFiles([
    file('light.json', {
      color: {
        fg: { default: colour('#111'), muted: colour('#555') },
        primary: colour('#00f'),
        primaryHover: colour('#00e'),
      },
      radius: { md: { $type: 'dimension', $value: '6px' } },
    }),
    file('dark.json', { color: { fg: { default: colour('#eee') } } }),
  ]);
  const suggested = (mode: 'light' | 'dark') =>
    Object.fromEntries(
      SLOTS.flatMap((slot) =>
        [suggester(tokens, mode)(slot) ?? []].flat().map(({ value }) => [slot.path, value]),
      ),
    );
  expect(suggested('light')).toEqual({
    'colors.text': '#111111',
    'colors.textMuted': '#555555',
    'colors.accent': '#0000ff',
    'colors.indicator': '#0000ff',
    radius: 6,
  });
  expect(suggested('dark')).toEqual({ 'colors.text': '#eeeeee', radius: 6 });
});

test('the built-in themes get no warning of contrast, and a translucent text does', () => {
  expect(
    MODES.flatMap((mode) =>
      Object.keys(themes[mode].colors).flatMap((name) => shortfalls(themes[mode], name)),
    ),
  ).toEqual([]);
  const faint = { ...themes.light, colors: { ...themes.light.colors, text: '#00000040' } };
  expect(shortfalls(faint, 'text')).toEqual([
    expect.stringMatching(/1\.8:1 on background.*needs 4.5:1/),
  ]);
});
