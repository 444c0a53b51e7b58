import { setTimeout } from 'node:timers/promises';
import type { Browser } from 'playwright';
import { cpuTime } from './cpuTime.ts';
import type { BenchPage } from './openPage.ts';

/** What it costs to keep a page's animations running, in ms per second: on the main thread, and in all processes. */
export async function costPerSecond(
  browser: Browser,
  bench: BenchPage,
): Promise<Record<'main' | 'all', number>> {
  // The first frames paint and raster, which is the cost of mounting and not of running.
  await bench.page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  await setTimeout(400);
  // Work that is done once in each iteration must fall inside the sample, however long that is.
  const iteration = await bench.page.evaluate(() =>
    Math.max(
      0,
      ...document.getAnimations().map(({ effect }) => Number(effect?.getTiming().duration)),
    ),
  );
  const [main, all, start] = [
    await bench.metric('TaskDuration'),
    await cpuTime(browser),
    performance.now(),
  ];
  await setTimeout(Math.max(2000, iteration));
  const [mainAfter, allAfter, ms] = [
    await bench.metric('TaskDuration'),
    await cpuTime(browser),
    performance.now() - start,
  ];
  return { main: ((mainAfter - main) * 1e6) / ms, all: ((allAfter - all) * 1e6) / ms };
}
