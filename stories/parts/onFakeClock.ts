import { install } from '@sinonjs/fake-timers';

const painted = (): Promise<unknown> =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

/**
 * Runs the steps of a play function on a fake clock. `tick` moves it on, and lets React render.
 * Timers that are still open at the end never fire, so the story stays at that moment.
 * `findBy…`, `waitFor` and `userEvent` need the real clock: use `getBy…` and `click()`.
 */
export async function onFakeClock(
  steps: (tick: (ms: number) => Promise<void>) => Promise<void>,
): Promise<void> {
  const clock = install({
    toFake: ['setTimeout', 'clearTimeout', 'performance'],
    shouldClearNativeTimers: true,
  });
  try {
    await steps(async (ms) => {
      await painted();
      await clock.tickAsync(ms);
      await painted();
    });
  } finally {
    clock.uninstall();
  }
}
