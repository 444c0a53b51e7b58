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
  // Otherwise the compositor can keep a pose from before the hold, if the main thread sees no change.
  const args = [...(options.args ?? []), '--disable-threaded-animation'];
  const browser = await chromium.launch({ ...options, args });
  const machine = { browser: version, probe: await drawProbe(browser) };
  return { browser, pinned, machine, [Symbol.asyncDispose]: () => browser.close() };
}
