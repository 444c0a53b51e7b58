import { expect, test } from 'vitest';
import { builtStorybook } from '../tools/testing/builtStorybook.ts';
import { StorybookUi } from '../tools/testing/StorybookUi.ts';
import { testBrowser } from '../tools/testing/testBrowser.ts';

const { url } = await builtStorybook();
const newPage = testBrowser();

test('our tabs come first, Controls is ours, and a value that is unsafe for a URL reaches the panels with no warning', async () => {
  const page = await newPage({ viewport: { width: 1400, height: 900 } });
  const ui = await StorybookUi.open(page, `${url}?path=/story/indicators-arcspinner--playground`);
  const tabs = await page.getByRole('tab').allTextContents();
  expect(tabs.slice(0, 3)).toEqual(['Controls', 'Use it', 'Theme']);

  await ui.field('duration').fill('1.7s');
  await ui.tab('Use it');
  await expect.poll(() => ui.jsx(), { timeout: 10_000 }).toContain('duration="1.7s"');
  await page.waitForURL(/share=/);
  expect(await ui.problems()).toEqual([]);
});
