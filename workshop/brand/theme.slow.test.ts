// Drives the Theme panel of the built Storybook as a designer does.
import { readFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';
import { expect, test } from 'vitest';
import { themes } from '../../src/hocs/theme/themes.ts';
import { builtStorybook } from '../../tools/testing/builtStorybook.ts';
import { testBrowser } from '../../tools/testing/testBrowser.ts';
import { openAlone } from '../../tools/testing/storyArgs.ts';
import { StorybookUi } from '../../tools/testing/StorybookUi.ts';

const { url } = await builtStorybook();
const newPage = testBrowser();
const ARC = 'indicators-arcspinner--playground';
const [BUILT_IN, GREEN] = ['rgb(23, 27, 44)', 'rgb(0, 100, 0)'];

async function openPanel(saved?: string) {
  const page = await newPage({
    viewport: { width: 1280, height: 1000 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  if (saved) {
    await page.goto(`${url}index.json`);
    await page.evaluate((text) => localStorage.setItem('meanwhile/brand', text), saved);
  }
  const { preview } = await StorybookUi.open(page, `${url}?path=/story/${ARC}`);
  const arc = preview.getByRole('progressbar');
  await page.getByRole('tab', { name: 'Theme' }).click();
  const row = (path: string) => page.getByRole('group', { name: path, exact: true });
  return {
    page,
    row,
    field: (path: string) => row(path).getByRole('textbox').and(page.locator('[type=text]')),
    press: (name: string | RegExp) =>
      page.getByText(name, { exact: true }).filter({ visible: true }).click(),
    expectArc: () =>
      expect.poll(() => arc.evaluate((one) => getComputedStyle(one).color), { timeout: 20_000 }),
    open: async (files: Record<string, unknown>) => {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        page.getByText('Open token files').click(),
      ]);
      await chooser.setFiles(
        Object.entries(files).map(([name, content]) => ({
          name,
          mimeType: 'application/json',
          buffer: Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content)),
        })),
      );
    },
  };
}

test('an edit shows in the story and its files, warns of contrast, survives a reload and can be reset', async () => {
  const { page, row, field, press, expectArc } = await openPanel();
  await field('colors.indicator').fill('yellow');
  await row('colors.indicator')
    .getByText(/Low contrast: 1.0:1 on background.*3:1/)
    .waitFor();
  await field('colors.indicator').fill('darkgreen');
  await field('colors.indicator').blur();
  await field('colors.indicator').fill('darkgreenish');
  await row('colors.indicator').getByText('It stays #006400').waitFor();
  await expectArc().toBe(GREEN);

  await page.getByRole('tab', { name: 'Use it' }).click();
  for (const format of ['SVG', 'HTML']) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(`Download ${format}`),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('#006400');
  }

  await page.reload();
  await expectArc().toBe(GREEN);
  // As tests and the visual review open it, in the same browser.
  const alone = await page.context().newPage();
  await openAlone(alone, url, ARC);
  expect(await alone.getByRole('progressbar').evaluate((one) => getComputedStyle(one).color)).toBe(
    BUILT_IN,
  );
  await alone.close();

  await page.getByRole('tab', { name: 'Theme' }).click();
  await press('Reset both');
  await expectArc().toBe(BUILT_IN);
  await press('Undo');
  await expectArc().toBe(GREEN);
});

test('both themes are handed over as CSS, as objects and as a file that opens again', async () => {
  const { page, field, press, open, expectArc } = await openPanel();
  await field('radius').fill('2.5');
  await press('Edit dark');
  await page.getByText('The dark theme').waitFor();
  await field('colors.indicator').fill('#006400');
  const wanted = {
    light: { ...themes.light, radius: 2.5 },
    dark: { ...themes.dark, colors: { ...themes.dark.colors, indicator: '#006400' } },
  };
  const copy = async (what: string) => (
    await press(`Copy ${what}`),
    page.evaluate(() => navigator.clipboard.readText())
  );

  const objects = await copy('Theme objects');
  const code = stripTypeScriptTypes(objects).replaceAll('export ', '');
  expect(await page.evaluate(`(() => { ${code}; return { light, dark } })()`)).toEqual(wanted);

  const app = await newPage();
  await app.setContent(`<style>${await copy('CSS')}</style><p></p><p class="dark"></p>`);
  expect(
    await app
      .locator('p')
      .evaluateAll((all) =>
        all.map((one) =>
          ['color', 'radius'].map((name) =>
            getComputedStyle(one).getPropertyValue(`--meanwhile-${name}`),
          ),
        ),
      ),
  ).toEqual([
    ['#2347c5', '2.5px'],
    ['#006400', '10px'],
  ]);

  const [download] = await Promise.all([page.waitForEvent('download'), press('Download tokens')]);
  await press('Reset both');
  await expectArc().not.toBe(GREEN);
  await open({ 'saved.json': readFileSync(await download.path()) });
  await expectArc().toBe(GREEN);
  expect(await copy('Theme objects')).toBe(objects);
});

test("a team's files become choices, and a bad file leaves everything as it was", async () => {
  const { page, row, press, open, expectArc } = await openPanel();
  await open({
    'base.json': {
      green: { $type: 'color', $value: '#006400' },
      '<b>red</b>': { $type: 'color', $value: '#f00' },
      lost: { $type: 'color' },
    },
    'theme.json': { primary: { $value: '{green}' } },
  });
  await press('1 token could not be read');
  await page.getByText('lost in base.json: it has no $value').waitFor();
  await press('Apply 4 suggestions to both themes');
  await expectArc().toBe(GREEN);

  await open({ 'loop.json': { a: { $value: '{a}' } } });
  await page
    .getByRole('alert')
    .getByText(/loop: a → a.*as it was/)
    .waitFor();
  await expectArc().toBe(GREEN);
  await page.getByText('Still open: 3 tokens from base.json, theme.json').waitFor();
  await row('colors.indicator').getByRole('combobox').click();
  await page.getByRole('option', { name: /<b>red<\/b>.*#ff0000/ }).click();
  await expectArc().toBe('rgb(255, 0, 0)');
});

test('a theme saved in format 1 opens, and one that cannot be read is kept', async () => {
  const saved = '{"format":1,"themes":{"light":{"colors":{"indicator":"#006400"}},"dark":{}}}';
  await (await openPanel(saved)).expectArc().toBe(GREEN);
  const later = saved.replace(':1', ':2');
  const { page, expectArc } = await openPanel(later);
  await page.getByText('cannot be read here').waitFor();
  await expectArc().toBe(BUILT_IN);
  expect(await page.evaluate(() => localStorage.getItem('meanwhile/brand'))).toBe(later);
});

test('among a thousand colours with no telling name, the brand colour is asked for first and found by a search', async () => {
  const { page, press, open, expectArc } = await openPanel();
  const palette = Array.from({ length: 1100 }, (_, at) => `--swatch-${at}: rgb(${at % 256} 9 9);`);
  await open({
    'theme.css': Buffer.from(
      `@theme { ${palette.join('')} --border: #ccc; --deep-moss: color-mix(in srgb, #00c800, black) }`,
    ),
  });
  await page.getByText('Which is your brand colour?').waitFor();
  expect(await page.getByText(/^Apply/).count()).toBe(0);
  const search = page.getByRole('combobox', { name: 'Brand colour' });
  await search.fill('MOSS deep');
  expect(
    await page
      .getByRole('option')
      .locator('i')
      .evaluateAll((all) => all.map((one) => one.style.background)),
  ).toEqual([GREEN]);
  await search.press('Enter');
  await press(/^Apply 5 suggestions/);
  await expectArc().toBe(GREEN);
});

test('what the panel shows is drawn, on the ring too, or it says why not', async () => {
  const { page, press, expectArc } = await openPanel();
  await page.getByText('do not take this theme until').waitFor();
  await press('Use it on indicators');
  await expectArc().toBe('rgb(35, 71, 197)');
  await page.goto(`${url}?path=/story/indicators-ringspinner--playground`);
  const ring = page.frameLocator('#storybook-preview-iframe').getByRole('progressbar');
  await expect
    .poll(
      () =>
        ring.evaluate((one) => [
          getComputedStyle(one).backgroundColor,
          getComputedStyle(one.firstElementChild!).color,
        ]),
      { timeout: 20_000 },
    )
    .toEqual(['rgba(0, 0, 0, 0)', 'rgb(35, 71, 197)']);
  await page.getByRole('tab', { name: 'Controls' }).click();
  expect(
    await page.getByRole('combobox', { name: 'color', exact: true }).getAttribute('placeholder'),
  ).toBe('#2347c5');
});

test('a choice for light leaves the dark brand, and tokens, Undo and the focus outlast Apply and a docs page', async () => {
  const { page, press, open, field, expectArc } = await openPanel();
  await open({
    'theme.css': Buffer.from(
      ':root { --primary: #88aaff; --moss: #006400 } .light { --primary: #0000aa }',
    ),
  });
  const search = page.getByRole('combobox', { name: 'Brand colour' });
  await search.fill('moss');
  await search.press('Enter');
  await page.getByRole('button', { name: /^Apply/ }).press('Enter');
  await expectArc().toBe(GREEN);
  expect(await page.locator('.workshop-ask:focus-within').count()).toBe(1);

  await page.locator('[data-item-id=indicators-arcspinner--docs]').click();
  await page.getByRole('tab', { name: 'Theme' }).waitFor({ state: 'hidden' });
  await page
    .frameLocator('#storybook-preview-iframe')
    .getByRole('heading', { name: 'Stories' })
    .waitFor();
  await page.locator(`[data-item-id=${ARC}]`).click();
  await page.getByText('Read 3 tokens from theme.css.').waitFor();
  expect(await search.getAttribute('placeholder')).toBe('moss');
  await press('Edit dark');
  await expect
    .poll(() => field('colors.indicator').inputValue(), { timeout: 20_000 })
    .toBe('#88aaff');
  await press('Undo');
  await expect
    .poll(() => field('colors.indicator').inputValue())
    .toBe(themes.dark.colors.indicator);
});

test('a button that says "Copied" moves none of the others', async () => {
  const { page } = await openPanel();
  const next = page.getByRole('button', { name: 'Download tokens' });
  await next.scrollIntoViewIfNeeded();
  const before = await next.boundingBox();
  await page.getByRole('button', { name: 'Copy Theme objects' }).click();
  await page.getByText('Copied').waitFor();
  expect(await next.boundingBox()).toEqual(before);
});
