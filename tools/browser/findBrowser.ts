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
