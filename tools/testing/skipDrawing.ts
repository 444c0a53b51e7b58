import type { Page } from 'playwright';

/** For a test that takes no picture. Layout, focus and clicks stay as they are, and the browser no longer draws each frame of a spinner. */
export async function skipDrawing(page: Page): Promise<void> {
  await page.addStyleTag({ content: 'html { opacity: 0 }' });
}
