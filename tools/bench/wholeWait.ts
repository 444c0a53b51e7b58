import { setTimeout } from 'node:timers/promises';
import type { Browser } from 'playwright';
import type { Bundle } from './bundle.ts';
import { cpuTime } from './cpuTime.ts';
import { openPage } from './openPage.ts';

/** Mounts the spinners in a new page, shows them, and removes them. */
export async function wholeWait(
  browser: Browser,
  app: Bundle,
  { count, seconds }: { count: number; seconds: number },
): Promise<Record<string, number>> {
  await using bench = await openPage(browser, app);
  // A new page is still busy with itself.
  await setTimeout(200);
  const [main, all] = [await bench.metric('TaskDuration'), await cpuTime(browser)];
  const start = await bench.page.evaluate<object>(`run(${count})`);
  await setTimeout(seconds * 1000);
  await bench.page.evaluate('run(0)');
  return {
    ...start,
    main: 1000 * ((await bench.metric('TaskDuration')) - main),
    all: 1000 * ((await cpuTime(browser)) - all),
  };
}
