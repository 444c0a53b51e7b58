import { copyFileSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright';
import { expect, onTestFinished, test } from 'vitest';
import { allIndicators } from '../../workshop/allIndicators';
import { builtStorybook } from '../testing/builtStorybook.ts';
import { SampleReview } from '../testing/SampleReview.ts';
import { testBrowser } from '../testing/testBrowser.ts';
import { filesOf } from '../../review/src/baselines.ts';
import { capture } from '../../review/src/capture.ts';
import { openRenderer } from '../../review/src/openRenderer.ts';
import { recordClips } from '../../review/src/report/recordClips.ts';
import { writeReport } from '../../review/src/report/writeReport.ts';

const storybook = await builtStorybook();
const newPage = testBrowser();

/** Takes the stories afresh, writes the report, and opens it from disk with no network. */
async function open(review: SampleReview, stories: string[], reducedMotion?: 'reduce') {
  await using renderer = await openRenderer();
  const { browser } = renderer;
  const { places } = await capture(renderer, storybook.dir, stories, join(review.dir, 'fresh'));
  const result = review.findChanges();
  const clips = await recordClips(
    browser,
    result.causes,
    { ...review.snapshots, places },
    storybook.dir,
  );
  writeReport(review.dir, result, clips);

  const page = await newPage({ offline: true, reducedMotion });
  const trouble: string[] = [];
  page.on(
    'request',
    (request) => !/^data:|report.html$/.test(request.url()) && trouble.push(request.url()),
  );
  page.on('pageerror', ({ message }) => trouble.push(message));
  onTestFinished(() => expect(trouble).toEqual([]));
  // Alone in a folder, as it is on a pull request.
  const alone = join(review.dir, 'fresh', 'report.html');
  copyFileSync(join(review.dir, 'index.html'), alone);
  await page.goto(pathToFileURL(alone).href);
  return { page, clips };
}

/** How far each side's arc has turned. */
const angles = (page: Page) =>
  page.locator('iframe').evaluateAll((frames: HTMLIFrameElement[]) =>
    frames.map(({ contentDocument }) => {
      const [{ effect } = {}] = contentDocument!.getAnimations();
      const { a, b } = new DOMMatrix(
        getComputedStyle((effect as KeyframeEffect).target!).transform,
      );
      return Math.round((Math.atan2(b, a) * 180) / Math.PI + 360) % 360;
    }),
  );

const SIZES = 'indicators-arcspinner--sizes';
const SHAPES = 'indicators-arcspinner--shapes';

test('a change of motion plays once, side by side and in step, and works by keyboard', async () => {
  using review = new SampleReview(SIZES, SHAPES);
  for (const id of [SIZES, SHAPES])
    review.edit(`before/${filesOf(id).motion}`, (text) => text.replaceAll('800', '400'));
  const { page } = await open(review, [SIZES]);
  expect(await page.getByRole('heading', { level: 2 }).allTextContents()).toEqual([
    'ArcSpinner: one cycle 400 ms → 800 ms, in 2 stories',
  ]);
  const time = page.getByRole('slider', { name: 'Time' });
  await expect
    .poll(async () => Number(await time.inputValue()), { timeout: 10_000 })
    .toBeGreaterThan(0);

  const pause = page.getByRole('button', { name: 'Pause' });
  for (let tabs = 0; !(await pause.evaluate((button) => button.matches(':focus'))); tabs++) {
    expect(tabs).toBeLessThan(5);
    await page.keyboard.press('Tab');
  }
  for (const key of ['Enter', 'Tab', 'Home', ...Array<string>(10).fill('ArrowRight')])
    await page.keyboard.press(key);
  expect([await page.locator('time').textContent(), await angles(page)]).toEqual([
    '100 ms',
    [90, 45],
  ]);

  for (const key of ['Tab', 'End', 'Shift+Tab', 'Shift+Tab', 'Enter'])
    await page.keyboard.press(key);
  // The player's clock against that of the frames, which is the same on a slow machine.
  const speed = await page.evaluate(async () => {
    const read = () =>
      new Promise<[number, number]>((resolve) =>
        requestAnimationFrame((now) =>
          resolve([now, parseFloat(document.querySelector('time')!.textContent)]),
        ),
      );
    const [start, from] = await read();
    let [end, to] = await read();
    while (end - start < 400) [end, to] = await read();
    return (to - from) / (end - start);
  });
  expect(speed).toBeCloseTo(0.1, 2);
});

test('every indicator is played as its own stylesheet would move it', async () => {
  const id = 'indicators-gallery--playground';
  using review = new SampleReview(id);
  // A cause of its own for each.
  let cycle = 0;
  review.edit(`before/${filesOf(id).motion}`, (text) =>
    text.replace(/^ {2}cycleMs: .*/gm, () => `  cycleMs: ${++cycle}`),
  );
  const { page, clips } = await open(review, [id], 'reduce');
  const shown = Object.entries(clips).filter(([, { story }]) =>
    story.words.startsWith('one cycle'),
  );
  expect(shown.map(([, { after }]) => after.motion!.name).toSorted()).toEqual(
    [...allIndicators.map(({ name }) => name), 'TextShimmer'].toSorted(),
  );

  const poses = (parts: Element[]) =>
    parts.flatMap((part) => {
      const { opacity, transform } = getComputedStyle(part);
      return [Number(opacity), ...new DOMMatrix(transform).toFloat64Array()];
    });
  const real = await newPage();
  await real.setContent(shown[0]![1].after.html);
  await real.evaluate(() => {
    for (const animation of document.getAnimations()) animation.pause();
    for (const animation of document.getAnimations()) animation.currentTime = 2130;
  });
  for (const [cause, { after }] of shown) {
    const player = page.locator(`[data-clip="${cause}"]`);
    // Under reduced motion it waits to be started.
    await player.getByRole('button', { name: 'Play', disabled: false }).waitFor();
    await player.getByRole('slider').fill('2130');
    const parts = `[data-part^="${after.mover}."]`;
    const played = await player
      .locator('iframe')
      .last()
      .contentFrame()
      .locator(parts)
      .evaluateAll(poses);
    const wanted = await real.locator(parts).evaluateAll(poses);
    expect(wanted).not.toEqual([]);
    expect(played, after.motion?.name).toEqual(wanted.map((value) => expect.closeTo(value, 2)));
  }
});

test('other changes show without a click, with links and commands, and text stays text', async () => {
  const [gone, broken] = ['indicators-arcspinner--filmstrip', 'indicators-arcspinner--playground'];
  using review = new SampleReview(SIZES, SHAPES, gone, broken);
  const markup = '</script><img src=x onerror=alert(1)>';
  review.snapshots.broken.push({ id: broken, reason: markup });
  review.edit(`after/${filesOf(SHAPES).tree}`, (text) => text.replace('"Loading"', `"${markup}"`));
  for (const file of [filesOf(SIZES).light, filesOf(SIZES).dark])
    review.paint(`after/${file}`, ({ data }) => void data.fill(255, 0, 12));
  review.drop(gone);
  const { page } = await open(review, []);

  expect(await page.getByRole('heading', { level: 2 }).allTextContents()).toEqual([
    'These stories gave no picture',
    `progressbar: name 'Loading' → '${markup}', in 1 story`,
    'arcspinner: 3 pixels differ, in 1 story',
    'Removed: 1 story',
  ]);
  expect(await page.locator('pre').first().textContent()).toBe(markup);
  expect(readFileSync(join(review.dir, 'summary.md'), 'utf8')).not.toContain('<');

  const section = page.getByRole('region', { name: /pixels differ/ });
  await section.scrollIntoViewIfNeeded();
  const shown = async () =>
    (
      await section.getByRole('img').evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel))
    ).map((label) => label!.split(': ')[1]);
  expect(await shown()).toEqual(['before, light', 'after, light']);
  expect(await section.getByRole('img').first().locator('rect').count()).toBe(1);
  await section.getByText('Each story').click();
  expect((await shown()).slice(2)).toEqual(
    ['light', 'dark'].flatMap((theme) =>
      ['before', 'after', 'difference'].map((side) => `${side}, ${theme}`),
    ),
  );
  expect(
    await section
      .getByRole('link', { name: 'indicators / arcspinner / sizes' })
      .first()
      .getAttribute('href'),
  ).toBe(`http://localhost:6006/?path=/story/${SIZES}`);
  expect(await section.locator('code').allTextContents()).toEqual([
    expect.stringMatching(/^npm run visual:approve -- cause:\w{6}$/),
    `npm run visual:approve -- story:${SIZES}`,
  ]);

  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(
      await page.evaluate('axe.run({ preload: false }).then(({ violations }) => violations)'),
    ).toEqual([]);
  }

  await section.getByText('Look closely').click();
  const picture = async (at: string) => {
    await section.getByRole('slider').fill(at);
    return (await section.locator('.closely svg').last().screenshot()).toString('base64');
  };
  expect(await picture('0')).not.toBe(await picture('100'));
});
