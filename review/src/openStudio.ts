import { chromium, type Browser } from 'playwright-core';
import type { Machine } from './baselines.ts';
import { browserSources, findBrowser } from './browser/findBrowser.ts';
import { withFonts } from './browser/withFonts.ts';
import { drawProbe } from './probe.ts';
import { cacheDir, config } from './project.ts';

export interface Studio extends AsyncDisposable {
  browser: Browser;
  machine: Machine;
}

/** Starts the browser, and finds out how it draws. */
export async function openStudio(): Promise<Studio> {
  const { options, pinned, version } = await findBrowser(browserSources(cacheDir));
  let browser = await chromium.launch(options);
  // Without the project's fonts, so that one more of those does not make it another machine.
  const machine = { browser: version, pinned, probe: await drawProbe(browser) };
  if (config.fonts.length > 0) {
    await browser.close();
    browser = await chromium.launch(withFonts(options, config.fonts));
  }
  return { browser, machine, [Symbol.asyncDispose]: () => browser.close() };
}
