import { chromium, type Browser } from 'playwright';
import { findBrowser } from '../browser/findBrowser.ts';
import type { Machine } from './baselines.ts';
import { drawProbe } from './probe.ts';

export interface Studio extends AsyncDisposable {
  browser: Browser;
  pinned: boolean;
  machine: Machine;
}

/** Starts the browser, and finds out how it draws. */
export async function openStudio(): Promise<Studio> {
  const { options, pinned, version } = await findBrowser();
  const browser = await chromium.launch(options);
  const machine = { browser: version, probe: await drawProbe(browser) };
  return { browser, pinned, machine, [Symbol.asyncDispose]: () => browser.close() };
}
