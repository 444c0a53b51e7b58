// The browser's compositor plays its own copy of an animation, which can miss a change that the computed
// styles have. So these tests look at the frames that reach the screen.
import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import { builtStorybook } from '../../tools/testing/builtStorybook.ts';
import { framesDuring } from '../../tools/testing/framesDuring.ts';
import { crop, ink, shoot, strayPixels } from '../../tools/testing/pixels.ts';
import { controlsOf, setArgs, type StoryControl } from '../../tools/testing/storyArgs.ts';
import { testBrowser } from '../../tools/testing/testBrowser.ts';
import type { Field } from '../controls/fields';

const { url, entries } = await builtStorybook();
const newPage = testBrowser();
const [CELL, CYCLE_MS] = [220, 350];

const playgrounds = entries
  .map(({ id }) => id)
  .filter((id) => /^indicators-(?!gallery).*--playground$/.test(id));

const OTHER: Partial<Record<Field['kind'], unknown>> = {
  colour: '#e6007e',
  spline: '0.1 0.7 0.3 1',
  numbers: [0.1, 1],
  text: 'Saving',
  time: 250,
  length: 180,
};

function otherValue(
  { kind, options }: Field,
  { value, min, max, step = 1 }: Partial<StoryControl>,
) {
  if (kind === 'switch') return !value;
  if (kind === 'choice') return options!.findLast((option) => option !== value);
  if (kind === 'time' || max === undefined || (kind === 'length' && max > CELL)) return OTHER[kind];
  const along = (share: number) => Math.round((min! + share * (max - min!)) / step) * step;
  return along(0.8) === value ? along(0.3) : along(0.8);
}

/** Mounts a new copy of the indicator to its right, and gives it the same clock. */
function mountBeside(page: Page): Promise<void> {
  return page.locator('.meanwhile-indicator').evaluate((running, cell) => {
    const fresh = running.cloneNode(true) as HTMLElement;
    fresh.id = 'fresh';
    fresh.style.left = `${cell}px`;
    running.after(fresh);
    const [first] = running.getAnimations({ subtree: true });
    return first?.ready.then(() => {
      for (const animation of fresh.getAnimations({ subtree: true }))
        if (first.startTime === null) animation.currentTime = first.currentTime;
        else animation.startTime = first.startTime;
    });
  }, CELL);
}

test('every indicator has a Playground', () => expect(playgrounds.length).toBeGreaterThan(9));

test.each(playgrounds)('%s paints each change of a prop as a fresh mount does', async (id) => {
  const page = await newPage({ viewport: { width: 2 * CELL, height: CELL } });
  await page.goto(`${url}iframe.html?id=${id}`);
  const controls = await controlsOf(page);
  const { fields, args } = await page.evaluate(() => {
    const { story } = Reflect.get(window, '__STORYBOOK_PREVIEW__').currentRender;
    return { fields: story.parameters.fields as Field[], args: story.initialArgs };
  });
  await page.addStyleTag({
    content: `.meanwhile-indicator { position: fixed; top: 0; left: 0; margin: 10px; max-width: ${CELL - 20}px; max-height: ${CELL - 20}px }`,
  });
  const usual = { ...args, duration: CYCLE_MS };
  await setArgs(page, usual);

  for (const field of fields) {
    const value = otherValue(field, controls.find(({ name }) => name === field.name) ?? {});
    expect(value, `a new value for ${field.name}`).toBeDefined();
    // Until the compositor has taken the animations over.
    await page.evaluate(() =>
      Promise.all(document.getAnimations().map((one) => one.ready.then(() => {}))),
    );
    await setArgs(page, { [field.name]: value });
    await mountBeside(page);
    const during = await framesDuring(page, 'idle', 300 + CYCLE_MS);
    // An indicator that stands still sends no frames.
    const frames = during.length > 0 ? during : [await shoot(page)];
    const pairs = frames.map(
      (one) => [crop(one, 0, 0, CELL, CELL), crop(one, CELL, 0, CELL, CELL)] as const,
    );
    expect(ink(pairs[0]![1])).toBeGreaterThan(0);
    expect
      .soft(Math.max(...pairs.map(([running, fresh]) => strayPixels(running, fresh))), field.name)
      .toBeLessThan(8);
    await page.locator('#fresh').evaluate((fresh) => fresh.remove());
    await setArgs(page, { [field.name]: usual[field.name] });
  }
});
