import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readIndex } from '../../review/src/storybook/readIndex.ts';
import { findBrowser } from '../browser/findBrowser.ts';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { serve } from '../storybook/serve.ts';
import { Sandbox } from '../testing/Sandbox.ts';
import { interleaved, printTable, Samples, type Target } from './statistics.ts';

const [ALL, EDIT, NONE] = [
  '--all, with a build',
  "An edit to a spinner's CSS, with a build",
  'No change',
];
const [OURS, PEER] = ['meanwhile-review', "Playwright's toHaveScreenshot"];
const REVIEW = 'review/src/cli.ts';
/** The stories that the peer takes. */
const SUBSET = 'indicators-';
const WORKERS = '--workers=4';

/** The seconds that a script takes. It has to end with the exit code `expected`. */
async function time({ dir }: Sandbox, args: string[], expected: number = 0): Promise<number> {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd: dir, stdio: ['ignore', 'pipe', 'inherit'] });
  const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'close')]);
  if (status !== expected) throw new Error(`${args.join(' ')} gave ${status}:\n${output.join('')}`);
  return (performance.now() - start) / 1000;
}

async function timeChanges(box: Sandbox, rounds: number, samples: Samples): Promise<void> {
  for (const _ of interleaved([ALL], rounds)) {
    // Each edit is new, so that no earlier build can be used.
    box.edit('src/spinners/PulseSpinner.css', /$/, `/* ${Date.now()} */\n`);
    box.commit();
    samples.add(ALL, await time(box, [REVIEW, '--all']));
    samples.add(NONE, await time(box, [REVIEW]));
    box.edit('src/spinners/PulseSpinner.css', 'duration, 1.6s', 'duration, 2s');
    samples.add(EDIT, await time(box, [REVIEW], 1));
    box.git('checkout', '.');
  }
}

/** At its fastest: it loads a story once, and switches the theme in place. */
const peerTest = (url: string, ids: string[]): string => `
  import { expect, test } from 'playwright/test';
  for (const id of ${JSON.stringify(ids)})
    test(id, async ({ page }) => {
      await page.goto('${url}iframe.html?id=' + id);
      await page.waitForFunction(() => window.__STORYBOOK_ADDONS_CHANNEL__?.last('storyFinished'));
      await expect(page).toHaveScreenshot(id + '-light.png', { fullPage: true });
      await page.evaluate(() => new Promise((resolve) => {
        __STORYBOOK_ADDONS_CHANNEL__.once('storyFinished', () => resolve());
        __STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', { globals: { theme: 'dark' } });
      }));
      await expect(page).toHaveScreenshot(id + '-dark.png', { fullPage: true });
    });`;

async function timePictures(box: Sandbox, rounds: number, samples: Samples): Promise<void> {
  const built = buildStorybook(box.dir);
  const ids = readIndex(built)
    .filter(({ id, type }) => type === 'story' && id.startsWith(SUBSET))
    .map(({ id }) => id);
  await using server = await serve(built);
  const { options: launchOptions } = await findBrowser();
  const dir = join(box.dir, 'peer');
  mkdirSync(dir);
  // With that word, the stories hold their animations and leave axe out, as they do for us.
  const use = { launchOptions, userAgent: 'Chromatic', viewport: { width: 1200, height: 1000 } };
  // A picture that differs is no concern here, and would be taken again and again.
  const expect = { toHaveScreenshot: { maxDiffPixelRatio: 0.05 } };
  const settings = { fullyParallel: true, expect, use };
  writeFileSync(join(dir, 'playwright.config.js'), `export default ${JSON.stringify(settings)};`);
  writeFileSync(join(dir, 'stories.spec.js'), peerTest(server.url, ids));
  const peer = ['node_modules/playwright/cli.js', 'test', '--config=peer', WORKERS];
  await time(box, [...peer, '--update-snapshots']);

  const ours = [REVIEW, SUBSET, '--all', WORKERS, `--storybook=${built}`];
  for (const name of interleaved([OURS, PEER], rounds)) {
    const seconds = await time(box, name === OURS ? ours : peer);
    const pictures =
      name === OURS
        ? JSON.parse(readFileSync(join(box.dir, 'visual-report/result.json'), 'utf8')).same.length
        : ids.length * 2;
    samples.add(name, (seconds * 1000) / pictures);
  }
}

/** What a review of this workspace costs after a small change, and for each picture beside a peer. */
export async function benchReview(rounds: number): Promise<Target[]> {
  using box = new Sandbox();
  const samples = new Samples();
  await timePictures(box, rounds, samples);
  await timeChanges(box, rounds, samples);
  const rows = (names: string[]): Record<string, string>[] =>
    names.map((name) => ({ Run: name, Time: samples.show(name) }));
  printTable('A review, s', rows([ALL, EDIT, NONE]));
  printTable('A picture, ms', rows([OURS, PEER]));
  return [
    ["A review of one spinner's CSS, over --all", samples.ratio(EDIT, ALL), 'at most', 0.2],
    ['A review with no change, over --all', samples.ratio(NONE, ALL), 'at most', 0.05],
    ['A picture, over toHaveScreenshot', samples.ratio(OURS, PEER), 'at most', 1],
  ];
}
