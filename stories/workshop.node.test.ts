// Drives the built Storybook as a designer does.
import { expect, test } from 'vitest';
import { builtStorybook } from '../tools/testing/builtStorybook.ts';
import { testBrowser } from '../tools/testing/testBrowser.ts';

const { url } = await builtStorybook();
const newPage = testBrowser();
const patiently = { timeout: 10_000 };

async function openStory(id: string) {
  const page = await newPage({ viewport: { width: 1500, height: 1100 } });
  await page.goto(`${url}?path=/story/${id}`);
  const preview = page.frameLocator('#storybook-preview-iframe');
  await preview.locator('.frame').waitFor();
  const expectStyle = (selector: string, property: string) =>
    expect.poll(
      () =>
        preview
          .locator(selector)
          .first()
          .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property),
      patiently,
    );
  return { page, preview, expectStyle };
}

test('a control changes the preview', async () => {
  const { page, expectStyle } = await openStory('indicators-ringspinner--playground');
  await page.getByRole('slider', { name: 'size' }).fill('120');
  await expectStyle('.meanwhile-ring', 'width').toBe('120px');
  await page
    .getByRole('row', { name: /^duration/ })
    .getByRole('textbox')
    .fill('0.8s');
  await expectStyle('.meanwhile-ring > span', 'animation-duration').toBe('0.8s');
});

test('the toolbar sets the theme, the direction and a background that is not uniform', async () => {
  const { page, expectStyle } = await openStory('indicators-wheelspinner--playground');
  const choose = async (tool: RegExp, name: string) => {
    await page.getByRole('button', { name: tool }).click();
    await page.getByRole('option', { name }).click();
  };
  await choose(/Theme/, 'Dark');
  await expectStyle('.meanwhile-wheel', 'color').toBe('rgb(236, 238, 250)');
  await choose(/Direction/, 'Right to left');
  await expectStyle('.frame', 'direction').toBe('rtl');
  await choose(/background/i, 'Sunset');
  await expectStyle('body', 'background-image').toContain('linear-gradient');
});

test('the user list fetches from its backend, and fails when the control says so', async () => {
  const { page, preview } = await openStory('examples-user-list-liveuserlist--playground');
  await preview.getByText('Ada Sample').waitFor();
  await page.getByRole('radio', { name: 'once' }).check();
  await preview.getByRole('progressbar').waitFor();
  await preview.getByRole('button', { name: 'Try again' }).click();
  await preview.getByText('Ada Sample').waitFor();
  expect(await preview.getByRole('listitem').count()).toBe(4);
});

test('under Chromatic, and only there, a running spinner is held at a fixed time', async () => {
  const page = await newPage();
  const states = async (query: string) => {
    await page.goto(`${url}iframe.html?id=indicators-wheelspinner--playground${query}`);
    await page.waitForFunction(
      () => Reflect.get(window, '__STORYBOOK_PREVIEW__')?.currentRender?.phase === 'finished',
    );
    return page
      .getByRole('progressbar')
      .evaluate((root) =>
        root
          .getAnimations({ subtree: true })
          .map((one) => (one.playState === 'paused' ? one.currentTime : one.playState)),
      );
  };
  expect(await states('&chromatic=true')).toEqual([7321, 7321]);
  expect(await states('')).toEqual(['running', 'running']);
});
