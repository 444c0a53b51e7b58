import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { chromium, type LaunchOptions } from 'playwright-core';
import { UserError } from '../UserError.ts';
import { pinnedChromium } from './pinnedChromium.ts';

/** One way to get a browser. */
export interface BrowserSource {
  name: string;
  options: () => LaunchOptions | Promise<LaunchOptions>;
}

/** A browser that was seen to start. */
export interface FoundBrowser {
  name: string;
  version: string;
  /** Whether this is the browser that draws the same on every machine. */
  pinned: boolean;
  options: LaunchOptions;
}

const args = [
  '--disable-background-networking',
  '--disable-quic',
  // The same pixels on every run and every processor.
  '--disable-gpu',
  '--disable-lcd-text',
  '--disable-partial-raster',
  '--disable-skia-runtime-opts',
  '--font-render-hinting=none',
  '--force-color-profile=srgb',
];

const PINNED = 'the pinned Chromium';

function downloadChromium(): LaunchOptions {
  console.log('No browser found. Downloading Chromium through Playwright…');
  const cli = join(
    dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')),
    'cli.js',
  );
  const { status } = spawnSync(process.execPath, [cli, 'install', 'chromium', '--only-shell'], {
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error('the download failed');
  return {};
}

/** The places to look, best first. `CHROME_PATH` is never passed over in silence. */
export function browserSources(
  cacheDir: string,
  { env, platform, arch }: Pick<NodeJS.Process, 'env' | 'platform' | 'arch'> = process,
): BrowserSource[] {
  const executablePath = env.CHROME_PATH;
  if (executablePath) return [{ name: 'CHROME_PATH', options: () => ({ executablePath }) }];
  return [
    ...(platform === 'linux' && arch === 'x64'
      ? [{ name: PINNED, options: () => pinnedChromium(cacheDir) }]
      : []),
    { name: "Playwright's Chromium", options: () => ({}) },
    { name: 'Google Chrome', options: () => ({ channel: 'chrome' }) },
    { name: 'Microsoft Edge', options: () => ({ channel: 'msedge' }) },
    { name: 'a download of Chromium', options: downloadChromium },
  ];
}

/** Returns the first browser that starts, or throws an error that says how to supply one. */
export async function findBrowser(sources: BrowserSource[]): Promise<FoundBrowser> {
  const failures: string[] = [];
  for (const source of sources) {
    try {
      const options = { args, ...(await source.options()) };
      const browser = await chromium.launch(options);
      const version = browser.version();
      await browser.close();
      return { name: source.name, version, pinned: source.name === PINNED, options };
    } catch (error) {
      const [reason] = (error instanceof Error ? error.message : String(error)).split('\n');
      failures.push(`  - ${source.name}: ${reason}`);
    }
  }
  throw new UserError(
    [
      'This needs a Chromium-based browser, and none would start:',
      ...failures,
      'Install Google Chrome, or set CHROME_PATH to the executable of a Chrome, Chromium or Edge.',
    ].join('\n'),
  );
}
