// Small sample files, each written as one tool writes its own.
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { SLOTS } from '../brand/Brand.ts';
import { readTokenFiles } from './readTokenFiles.ts';
import { suggester } from './suggest.ts';

const textOf = (content: unknown) =>
  typeof content === 'string' ? content : JSON.stringify(content);
const open = (files: Record<string, unknown>) =>
  readTokenFiles(
    Object.entries(files).map(
      ([name, content]) =>
        new File([content instanceof Uint8Array ? Buffer.from(content) : textOf(content)], name),
    ),
  );
const zip = (files: Record<string, unknown>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, Buffer.from(textOf(content))]),
    ),
  );

/** By id, with the theme after it where a token has one. Nothing may be left out. */
async function values(files: Record<string, unknown>) {
  const { tokens, unread, passedOver } = await open(files);
  expect([...unread, ...passedOver]).toEqual([]);
  return Object.fromEntries(
    tokens.map(({ id, mode, value }) => [mode ? `${id} ${mode}` : id, value]),
  );
}
async function suggested(files: Record<string, unknown>, path: string) {
  const { tokens } = await open(files);
  const slot = SLOTS.find((one) => one.path === path)!;
  return (['light', 'dark'] as const).map((mode) => suggester(tokens, mode)(slot)?.value);
}
const colour = ($value: unknown) => ({ $type: 'color', $value });

const SETS = {
  global: { black: colour('#000000'), white: colour('#ffffff') },
  'mode/day': { text: { $value: '{black}' } },
  'mode/night': { text: { $value: '{white}' } },
  parts: { label: colour('{text}') },
};
const $themes = [
  {
    name: 'Light',
    group: null,
    selectedTokenSets: {
      global: 'source',
      'mode/day': 'enabled',
      'mode/night': 'disabled',
      parts: 'enabled',
    },
  },
  {
    name: 'Dark',
    selectedTokenSets: { global: 'source', 'mode/night': 'enabled', parts: 'enabled' },
  },
];
const $metadata = { tokenSetOrder: Object.keys(SETS) };
const FOLDER = {
  ...Object.fromEntries(Object.entries(SETS).map(([name, set]) => [`${name}.json`, set])),
  '$themes.json': $themes,
  '$metadata.json': $metadata,
};

test.each([
  ['one file', { 'tokens.json': { ...SETS, $themes, $metadata } }],
  ['a folder', FOLDER],
  [
    'files chosen out of their folders',
    Object.fromEntries(
      Object.entries(FOLDER).map(([name, set]) => [name.replace('mode/', ''), set]),
    ),
  ],
  [
    'an archive',
    { 'tokens.zip': zip({ ...FOLDER, 'README.md': 'Sample', '__MACOSX/._global.json': '\0' }) },
  ],
])("Tokens Studio's and Penpot's sets are resolved for each theme, from %s", async (_, files) => {
  expect(await values(files)).toEqual({
    black: '#000000',
    white: '#ffffff',
    'text light': '#000000',
    'text dark': '#ffffff',
    'label light': '#000000',
    'label dark': '#ffffff',
  });
});

test('sets are known by their references alone, also in the older spelling', async () => {
  const token = (value: unknown, type: string, more = {}) => ({ value, type, ...more });
  const modify = { type: 'darken', value: '{scale} / 4', space: 'srgb' };
  expect(
    await values({
      'tokens.json': {
        global: {
          red: token('#ff0000', 'color'),
          scale: token('2', 'dimension'),
          unit: token('4', 'spacing'),
          wide: token('{unit} * {scale} + 1rem', 'sizing'),
          corner: token('roundTo({wide} / 7, 1)', 'borderRadius'),
          quick: token('0.2s', 'other'),
          face: token('Sample Sans', 'fontFamilies'),
          airy: token('150%', 'letterSpacing'),
        },
        light: {
          veil: token('rgba({red}, 0.5)', 'color'),
          early: token('$red', 'color'),
          deep: token('{red}', 'color', { $extensions: { 'studio.tokens': { modify } } }),
          link: token('{deep}', 'color'),
        },
      },
    }),
  ).toEqual({
    red: '#ff0000',
    scale: 2,
    unit: 4,
    wide: 24,
    corner: 3.4,
    quick: 200,
    'veil light': '#ff000080',
    'early light': '#ff0000',
    'deep light': '#800000',
    'link light': '#800000',
  });
});

test('each brand of several takes its own palette', async () => {
  const brand = (hex: string) => ({
    palette: { hue: colour(hex) },
    use: { primary: colour('{hue}') },
  });
  const [a, b] = [brand('#aa0000'), brand('#0000bb')];
  const { tokens } = await open({
    'a/palette.json': a.palette,
    'a/use.json': a.use,
    'b/palette.json': b.palette,
    'b/use.json': b.use,
  });
  expect(tokens.flatMap(({ id, value }) => (id === 'primary' ? value : []))).toEqual([
    '#aa0000',
    '#0000bb',
  ]);
});

test("Style Dictionary's files need no types, and may have comments", async () => {
  expect(
    await values({
      'base.json5': `// Sample
        { color: { teal: { value: '#008080' } }, font: { weight: { value: 'black' } },
          size: { icon: { value: '1.5rem' } }, time: { short: { value: 150 } }, }`,
      'brand.json': { color: { font: { link: { value: '{color.teal.value}' } } } },
    }),
  ).toEqual({
    'color.teal': '#008080',
    'color.font.link': '#008080',
    'size.icon': 24,
    'time.short': 150,
  });
});

test("Figma's variables are read as it exports a mode, and as its API gives them", async () => {
  const number = ($value: unknown) => ({ $type: 'number', $value });
  expect(
    await values({
      'Mode 2.tokens.json': {
        Radius: { Medium: number(8), Card: number('{Radius.Medium}') },
        Duration: { Slow: number(900) },
        Opacity: { Faint: number(40) },
        $extensions: { 'com.figma.modeName': 'Dark' },
      },
    }),
  ).toEqual({ 'Radius.Medium dark': 8, 'Radius.Card dark': 8, 'Duration.Slow dark': 900 });

  const meta = {
    variableCollections: {
      c1: { modes: [{ modeId: '1:0', name: 'Value' }] },
      c2: {
        modes: [
          { modeId: '2:0', name: 'Light' },
          { modeId: '2:1', name: 'Dark' },
        ],
      },
    },
    variables: {
      v1: {
        id: 'v1',
        name: 'red/500',
        resolvedType: 'COLOR',
        valuesByMode: { '1:0': { r: 1, g: 0, b: 0, a: 1 } },
      },
      v2: {
        id: 'v2',
        name: 'brand',
        resolvedType: 'COLOR',
        valuesByMode: {
          '2:0': { type: 'VARIABLE_ALIAS', id: 'v1' },
          '2:1': { r: 1, g: 1, b: 1, a: 0.2 },
        },
      },
    },
  };
  expect(await values({ 'variables.json': { meta } })).toEqual({
    'red.500': '#ff0000',
    'brand light': '#ff0000',
    'brand dark': '#ffffff33',
  });
});

const SHADCN = `@import "tailwindcss";
  @custom-variant dark (&:is(.dark *));
  @theme inline {
    --color-*: initial;
    --color-primary: var(--primary);
    --font-sans: var(--font-sample);
    --radius-md: calc(var(--radius) - 2px);
  }
  :root { --radius: 0.625rem; --primary: oklch(0 0 0); --primary-foreground: #eee; --accent: var(--unset, #ddd); }
  .dark { --primary: oklch(1 0 0); /* White */ }
  @layer base { body { @apply bg-background; } }`;

test('a shadcn stylesheet is read, for Tailwind 4 and for Tailwind 3', async () => {
  expect(await values({ 'globals.css': SHADCN })).toEqual({
    'color-primary light': '#000000',
    'color-primary dark': '#ffffff',
    'radius-md': 8,
    radius: 10,
    primary: '#000000',
    'primary dark': '#ffffff',
    'primary-foreground': '#eeeeee',
    accent: '#dddddd',
  });
  expect(
    await values({
      'old.css': `@tailwind base; @layer base { :root { --primary: 0 100% 50%; --ring: hsl(var(--primary) / 0.2) } }
        @media (prefers-color-scheme: dark) { :root { --primary: 0 0 255 } }`,
    }),
  ).toMatchObject({ primary: '#ff0000', 'ring light': '#ff000033', 'primary dark': '#0000ff' });
  expect(await suggested({ 'globals.css': SHADCN }, 'colors.indicator')).toEqual([
    '#000000',
    '#ffffff',
  ]);
  expect(await suggested({ 'globals.css': SHADCN }, 'colors.onAccent')).toEqual([
    '#eeeeee',
    '#eeeeee',
  ]);
});

test.each([
  'brand.primary',
  'content.brand',
  'color.primary.main',
  'Brand.Default',
  'colors.brand.500',
  'bg.brand',
])('a brand colour named %s is suggested for both themes', async (id) => {
  const token = id
    .split('.')
    .reduceRight<object>((inner, key) => ({ [key]: inner }), colour('#e6007e'));
  const others = {
    text: { primary: colour('#111') },
    shade: { main: colour('#222'), dark: colour('#333') },
  };
  expect(await suggested({ 'a.json': token, 'b.json': others }, 'colors.indicator')).toEqual([
    '#e6007e',
    '#e6007e',
  ]);
});

test('a file that holds no tokens is passed over, with why, and the rest load', async () => {
  const { files, passedOver } = await open({
    'a.json': { ink: colour('#000') },
    'sample.resolver.json': { resolutionOrder: [] },
    'tailwind.config.js': 'globalThis.hasRun = true',
    'cut.css': ':root {\n--a: red',
    'cut.zip': zip(FOLDER).slice(0, 40),
  });
  expect(files).toEqual(['a.json']);
  expect(passedOver.toSorted()).toEqual([
    expect.stringMatching(/^cut.css .*unclosed block on line 1/),
    expect.stringMatching(/^cut.zip .*not a whole ZIP/),
    expect.stringMatching(/^sample.resolver.json .*resolver/),
    expect.stringMatching(/^tailwind.config.js .*never run/),
  ]);
});

test("nothing but arithmetic reaches Tokens Studio's calculator, whose language can define and call functions", async () => {
  const dimension = ($value: string) => ({ $type: 'dimension', $value });
  const modify = { type: 'alpha', value: 'f(x)=x/2;f(1)', space: 'srgb' };
  const { tokens, unread } = await open({
    'a.json': {
      sum: dimension('1 + 1'),
      defined: dimension('f(x)=x*2;f(4)'),
      called: dimension('fac(5)'),
      faded: { ...colour('#000'), $extensions: { 'studio.tokens': { modify } } },
    },
  });
  expect([tokens.map(({ id }) => id), unread.length]).toEqual([['sum'], 3]);
});

test('a number that is none is listed', async () => {
  const { unread } = await open({
    'a.json': { ink: colour('#000'), gap: { $type: 'number', $value: 'n/a' } },
  });
  expect(unread).toEqual(['gap in a.json: "n/a" is not a dimension that can be read']);
});

test('the limit on size holds for what an archive unpacks to', async () => {
  await expect(open({ 'a.zip': zip({ 'a.json': ' '.repeat(2_100_000) }) })).rejects.toThrow(
    'at most 2 MB',
  );
});

test.each([
  [
    'shades beside a plain name',
    ':root { --primary: #0000aa; --primary-light: #ddddff; --primary-dark: #000044 }',
    ['#0000aa', '#0000aa'],
  ],
  [
    'a light and a dark name alone',
    ':root { --primary-light: #0000aa; --primary-dark: #88aaff }',
    ['#0000aa', '#88aaff'],
  ],
  [
    'dark values in :root, and a light block',
    ':root { --primary: #88aaff } .light { --primary: #0000aa }',
    ['#0000aa', '#88aaff'],
  ],
  [
    'a light block that repeats :root',
    ':root { --primary: #0000aa } .light { --primary: #0000aa }',
    ['#0000aa', '#0000aa'],
  ],
])('a stylesheet with %s gives each theme its brand colour', async (_, css, colours) => {
  expect(await suggested({ 'theme.css': css }, 'colors.accent')).toEqual(colours);
});

test('dark values in :root reach the dark theme, also through a reference', async () => {
  const css =
    ':root { --ink: #111111; --background: var(--ink) } [data-theme=light] { --ink: #fafafa }';
  expect(await suggested({ 'theme.css': css }, 'colors.background')).toEqual([
    '#fafafa',
    '#111111',
  ]);
});
