import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser } from 'playwright-core';
import { globSync } from 'tinyglobby';
import type { Machine } from './baselines.ts';
import { browserSources, findBrowser } from './browser/findBrowser.ts';
import { withFonts } from './browser/withFonts.ts';
import { drawProbe } from './probe.ts';
import { cacheDir, config } from './project.ts';
import { hashFiles, hashOf } from './storybook/hashOf.ts';

export interface Renderer extends AsyncDisposable {
  browser: Browser;
  machine: Machine;
  /** How many pages to open at once. */
  workers: number;
  /** A hash of all but the stories that decides what is taken: the browser, this program and its settings. */
  setup: string;
}

/**
 * Has Chromium paint all of a page, and not only what is in the window. Its `captureBeyondViewport` would do that by
 * shrinking the window to one pixel for a moment, which a responsive story reacts to. This flag replaces Playwright's
 * of the same name, and so repeats how that gives the page a mouse.
 */
const WHOLE_PAGE =
  '--blink-settings=mainFrameClipsContent=false,primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4';

/** More than there are cores, since stories spend part of their time waiting. */
const WORKERS = Math.min(availableParallelism() + 2, 6);

function setupOf({ browser, probe }: Machine): string {
  const folders = [fileURLToPath(new URL('.', import.meta.url)), ...config.fonts];
  const hashes = folders.map((dir) => hashFiles(dir, globSync('**', { cwd: dir })));
  return hashOf(JSON.stringify([hashes, browser, hashOf(probe), config]));
}

/** Starts the browser, and finds out how it draws. */
export async function openRenderer(workers: number = WORKERS): Promise<Renderer> {
  const { options, pinned, version } = await findBrowser(browserSources(cacheDir));
  const plain = await chromium.launch(options);
  // Without the added fonts, so that one more of those does not make it another machine.
  const machine = { browser: version, pinned, probe: await drawProbe(plain) };
  await plain.close();
  const browser = await chromium.launch({
    ...withFonts(options, config.fonts),
    args: [...(options.args ?? []), WHOLE_PAGE],
  });
  return {
    browser,
    machine,
    workers,
    setup: setupOf(machine),
    [Symbol.asyncDispose]: () => browser.close(),
  };
}
