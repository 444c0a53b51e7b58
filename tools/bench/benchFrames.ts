import type { Browser } from 'playwright';
import { framesDuring } from '../testing/framesDuring.ts';
import { openPage } from './openPage.ts';
import { interleaved, printTable, round, Samples, type Target } from './statistics.ts';
import { ours, peers, spinnerApp } from './subjects.ts';

/** How many different frames reach the screen while JavaScript is idle, and while it is busy. */
export async function benchFrames(
  browser: Browser,
  rounds: number,
  only: RegExp,
): Promise<Target[]> {
  const chosen = Object.entries({ ...peers, ...ours }).filter(([name]) => only.test(name));
  const subjects = await Promise.all(
    chosen.map(async ([name, code]) => ({ name, app: await spinnerApp(code) })),
  );
  const samples = new Samples();
  for (const { name, app } of interleaved(subjects, rounds)) {
    await using bench = await openPage(browser, app);
    // Small, so that encoding the frames is not what limits their rate.
    await bench.page.setViewportSize({ width: 64, height: 64 });
    await bench.page.evaluate('run(1)');
    for (const state of ['idle', 'blocked'] as const) {
      const frames = await framesDuring(bench.page, state, 2000);
      samples.add(
        `${name} ${state}`,
        frames.filter((frame, index) => index > 0 && !frames[index - 1]?.data.equals(frame.data))
          .length,
      );
    }
  }
  const kept = (name: string): number => samples.ratio(`${name} blocked`, `${name} idle`);
  printTable(
    'Frames of one spinner in 1.7 s',
    subjects.map(({ name }) => ({
      Spinner: name,
      Idle: samples.show(`${name} idle`),
      Blocked: samples.show(`${name} blocked`),
      Ratio: round(kept(name)),
    })),
  );
  return [
    [
      'Frames while blocked over idle, the worst of our indicators',
      Math.min(...Object.keys(ours).map(kept)),
      'at least',
      0.9,
    ],
  ];
}
