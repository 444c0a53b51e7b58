// AutoSkeleton around other people's components, on pixels and boxes.
import { Stack } from '@mui/material';
import type { BrowserContextOptions } from 'playwright';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { bundle } from '../../../tools/bench/bundle.ts';
import { minify, purge } from '../../../tools/testing/cssTools.ts';
import { foreignPage, foreignPageNames } from '../../../tools/testing/foreignPages.tsx';
import type { Look } from '../../../tools/testing/kits/Kit.ts';
import { ink, strayColour, type Picture } from '../../../tools/testing/pixels.ts';
import { boxes, heard, still } from '../../../tools/testing/readPage.ts';
import { libraryStyles } from '../../../tools/testing/stage.tsx';
import { testBrowser } from '../../../tools/testing/testBrowser.ts';
import { AutoSkeleton } from './AutoSkeleton';

const newPage = testBrowser();
const ours = libraryStyles();

const viewport = { width: 960, height: 600 };

async function visit(name: string, look: Look, css = ours) {
  const page = await newPage({ viewport });
  await page.setContent(await foreignPage(name, look, css));
  return page;
}

/** The largest difference in any channel of any pixel. */
function furthest(a: Picture, b: Picture) {
  let most = 0;
  for (let at = 0; at < a.data.length; at++)
    most = Math.max(most, Math.abs(a.data[at]! - b.data[at]!));
  return most;
}

describe.each(foreignPageNames)('around a page of %s', (name) => {
  test.each([false, true])(
    'every element keeps its box, and no pixel its colour, with dark: %s',
    async (dark) => {
      const [real, skeleton] = [
        await visit(name, { loading: false, dark }),
        await visit(name, { loading: true, dark }),
      ];
      expect((await boxes(real)).length).toBeGreaterThan(20);
      expect(await boxes(skeleton)).toEqual(await boxes(real));
      expect(strayColour(await still(real))).toBeGreaterThan(80);
      expect(strayColour(await still(skeleton))).toBeLessThan(12);
    },
  );

  test.each<[string, BrowserContextOptions, boolean?]>([
    ['on screen', {}],
    ['in the dark', {}, true],
    ['in light forced colours', { forcedColors: 'active' }],
    ['in dark forced colours', { forcedColors: 'active', colorScheme: 'dark' }],
  ])('another sample looks the same %s', async (_, options, dark) => {
    const page = await newPage({ viewport, ...options });
    async function draw(look: Look) {
      await page.setContent(await foreignPage(name, { ...look, dark }, ours));
      return still(page);
    }
    const [one, other] = [
      await draw({ loading: true }),
      await draw({ loading: true, other: true }),
    ];
    expect(ink(one)).toBeGreaterThan(100_000);
    // Edges are smoothed a little differently over another colour, most of all at a picture's corner.
    let plain = 0;
    for (let at = 0; at < one.data.length; at++)
      if (Math.abs(one.data[at]! - other.data[at]!) >= 10) plain++;
    expect(plain / 3).toBeLessThanOrEqual(4);
    expect(furthest(one, other)).toBeLessThan(20);
    expect(
      furthest(await draw({ loading: false }), await draw({ loading: false, other: true })),
    ).toBeGreaterThan(100);
  });

  test('in print its room is empty', async () => {
    const page = await visit(name, { loading: true });
    await page.emulateMedia({ media: 'print' });
    await page.addStyleTag({
      content: 'html { background: white } body { background: none !important }',
    });
    expect(ink(await still(page))).toBe(0);
  });

  test('nothing of it can be reached, selected, found or heard', async () => {
    const page = await visit(name, { loading: true });
    expect(await heard(page)).toEqual(['progressbar Loading']);
    await page.keyboard.press('Tab');
    await page.keyboard.press('ControlOrMeta+a');
    const seen = await page.evaluate(() => ({
      focused: document.activeElement?.tagName,
      selected: getSelection()!.toString().trim(),
      found: ['321', 'ample'].some((text) =>
        Reflect.get(window, 'find').call(window, text, false, false, true),
      ),
    }));
    expect(seen).toEqual({ focused: 'BODY', selected: '', found: false });
  });
});

test('it looks the same after the usual minifiers and purgers', async () => {
  const built = await bundle("export * from 'meanwhile-ui/index';", { withReact: false });
  const expected = await still(await visit('Plain', { loading: true }));
  for (const css of [built.css, await minify(ours, 'advanced'), await purge(ours, built.js)]) {
    const page = await visit('Plain', { loading: true }, css);
    expect(await page.evaluate(() => document.getAnimations().length)).toBeGreaterThan(0);
    expect(furthest(await still(page), expected)).toBeLessThan(3);
  }
});

test.each([true, false])(
  "the guide's ways keep the gaps of MUI's Stack, with loading: %s",
  async (loading) => {
    const rows = [1, 2].map((key) => <div key={key} className="row" style={{ height: 10 }} />);
    const page = await newPage();
    await page.setContent(
      renderToStaticMarkup(
        <>
          <style>{ours}</style>
          <Stack spacing={2} useFlexGap>
            <AutoSkeleton loading={loading}>{rows}</AutoSkeleton>
          </Stack>
          <AutoSkeleton loading={loading}>
            <Stack spacing={2}>{rows}</Stack>
          </AutoSkeleton>
        </>,
      ),
    );
    const [a, b, c, d] = await page
      .locator('.row')
      .evaluateAll((all) => all.map((row) => row.getBoundingClientRect().top));
    expect([b! - a!, d! - c!]).toEqual([26, 26]);
  },
);
