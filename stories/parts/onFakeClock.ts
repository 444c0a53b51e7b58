import { install } from '@sinonjs/fake-timers';

/** React renders, and then runs effects, in tasks that a message starts. On a busy machine, frames go before those. */
async function rendered(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  for (let frame = 0; frame < 2; frame++) {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    for (let task = 0; task < 10; task++) {
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
    }
  }
  port1.close();
}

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
      await rendered();
      await clock.tickAsync(ms);
      await rendered();
    });
  } finally {
    clock.uninstall();
  }
}
