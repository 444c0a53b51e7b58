import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright';
import { afterAll, beforeAll, onTestFinished, type TestContext } from 'vitest';
import { testLaunchOptions } from '../browser/findBrowser.ts';

/** Starts a browser for this test file, and gives a way to open pages that close with their test. A concurrent test has to pass its context. */
export function testBrowser(): (
  options?: BrowserContextOptions,
  test?: Pick<TestContext, 'onTestFinished'>,
) => Promise<Page> {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch(await testLaunchOptions());
  });
  afterAll(() => browser.close());
  return async (options, test = { onTestFinished }) => {
    const context = await browser.newContext(options);
    test.onTestFinished(() => context.close());
    return context.newPage();
  };
}
