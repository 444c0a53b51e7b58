// What a designer sees at either end of a slider is what each file shows.
import { expect, test } from 'vitest';
import { allIndicators } from '../../workshop/allIndicators';
import type { Args } from '../../workshop/messages.ts';
import { builtStorybook } from '../testing/builtStorybook.ts';
import { strayPixels } from '../testing/pixels.ts';
import { controlsOf, setArgs } from '../testing/storyArgs.ts';
import { testBrowser } from '../testing/testBrowser.ts';
import { openExporter } from './openExporter.ts';
import { live, openRow, players } from './players.ts';

const { url } = await builtStorybook();
const newPage = testBrowser();
const PHASES = [0.07, 0.31, 0.58];
/** The screen moves a box to whole pixels and a file does not, which shows in bars that are 1 px wide. */
const MAX_STRAY_PIXELS = 20;

/** A picture cannot hold the text of one, nor the gradient of the other. */
const ONLY_HTML = ['Skeleton', 'TextShimmer'];

/** A GIF is drawn from the SVG, so it is only made again for a prop that changes its size, frames or palette. */
const FOR_GIF = ['size', 'width', 'height', 'duration', 'phase', 'value', 'color'];

/** Short and small, so that a GIF is quickly made. */
const USUAL: Record<string, Args> = {
  ProgressBar: { width: 120, height: 12 },
  Skeleton: { width: 120, lines: 3 },
  TextShimmer: { children: 'Thinking' },
};

test.each([...new Set([...allIndicators.map(({ name }) => name), ...ONLY_HTML])])(
  '%s looks the same in each file as on screen, at both ends of each slider',
  async (name) => {
    const [story, player] = [await newPage(), await newPage()];
    const exporter = await openExporter(story, url, name, 'light');
    const sliders = (await controlsOf(story)).filter(({ type }) => type === 'range');
    expect(sliders.length).toBeGreaterThan(1);
    const changes: Args[] = [
      ...sliders.flatMap((one) => [{ [one.name]: one.min }, { [one.name]: one.max }]),
      // The alpha of a colour is a slider too.
      { color: '#ff000080', ...(name === 'RingSpinner' && { ringsStrokeWidth: 8 }) },
    ];
    const unset = Object.fromEntries(exporter.props.map((prop) => [prop, undefined]));
    const formats = (['svg', 'gif', 'json', 'tsx', 'html'] as const).filter(
      (format) => format === 'html' || !ONLY_HTML.includes(name),
    );
    await openRow(player, url, 0);

    for (const change of changes) {
      const args: Args = { duration: 200, ...(USUAL[name] ?? { size: 120 }), ...change };
      // `max` counts only beside a `value`.
      if ('max' in change) args.value = 0.5;
      await setArgs(story, { ...unset, ...args });
      const box = await story.locator('.meanwhile-indicator').first().boundingBox();
      const cell = Math.ceil(Math.max(box!.width, box!.height)) + 10;
      for (const page of [story, player])
        await page.setViewportSize({ width: PHASES.length * cell, height: cell });

      const isStill = 'phase' in args || 'value' in args;
      const times = PHASES.map((phase) => (isStill ? 0 : phase * Number(args.duration)));
      const onScreen = await live({ page: story, cell }, times);
      for (const format of formats) {
        if (format === 'gif' && (args.height === 1 || !FOR_GIF.some((prop) => prop in change)))
          continue;
        const file = await exporter.make({ args, format });
        const played = await players[format]({ page: player, cell }, file, times);
        // A GIF has frames at moments of its own.
        const wanted =
          format === 'gif' ? await live({ page: story, cell }, played.times) : onScreen;
        const stray = wanted.map((one, index) => strayPixels(one, played.pictures[index]!));
        expect
          .soft(Math.max(...stray), `${format} with ${JSON.stringify(change)}`)
          .toBeLessThan(MAX_STRAY_PIXELS);
      }
    }
  },
);

test('a GIF that is 1 px high is refused, since it would not move', async () => {
  const exporter = await openExporter(await newPage(), url, 'ProgressBar', 'light');
  await expect(exporter.make({ args: { height: 1 }, format: 'gif' })).rejects.toThrow(
    'and needs 2',
  );
});
