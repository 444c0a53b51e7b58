import type { LaunchOptions } from 'playwright';
import {
  browserSources,
  findBrowser as findAmong,
  type FoundBrowser,
} from '../../review/src/browser/findBrowser.ts';
import { cacheDir } from '../workspace.ts';

/** The browser of the visual review, which the tests use too. */
export function findBrowser(): Promise<FoundBrowser> {
  return findAmong(browserSources(cacheDir));
}

/** How tests launch it. Their pages close before V8's last optimising compiler has paid for its work, so that is off. */
export async function testLaunchOptions(): Promise<LaunchOptions> {
  const { options } = await findBrowser();
  return { ...options, args: [...(options.args ?? []), '--js-flags=--no-turbofan'] };
}
