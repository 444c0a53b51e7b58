import type { Page } from 'playwright';
import { PNG } from 'pngjs';
import type { Picture } from './pixels.ts';

/** Blocks the page's JavaScript for `ms`, and returns the frames that reached the screen meanwhile. */
export async function framesWhileBlocked(page: Page, ms: number): Promise<Picture[]> {
  const session = await page.context().newCDPSession(page);
  const frames: { time: number; data: string }[] = [];
  const started = new Promise<void>((resolve) => {
    session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
      frames.push({ time: (metadata.timestamp ?? 0) * 1000, data });
      // A frame can arrive as the page closes, when there is nobody left to tell.
      session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
      resolve();
    });
  });
  await session.send('Page.startScreencast', { format: 'png' });
  await started;

  const blockedAt = await page.evaluate(async (duration) => {
    // Two frames hand any new animation over to the compositor.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    await new Promise((resolve) => setTimeout(resolve));
    const start = Date.now();
    while (Date.now() - start < duration);
    return start;
  }, ms);
  await session.send('Page.stopScreencast');

  // Frames drawn just before the block are still on their way when it starts.
  const margin = 300;
  return frames
    .filter(({ time }) => time > blockedAt + margin && time < blockedAt + ms)
    .map(({ data }) => PNG.sync.read(Buffer.from(data, 'base64')));
}
