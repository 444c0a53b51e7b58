import type { Page } from 'playwright';
import { shoot, type Picture } from './pixels.ts';

/** A picture of the page with no animation. */
export async function still(page: Page): Promise<Picture> {
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.cancel()));
  return shoot(page);
}

export const boxes = (page: Page, within = 'main'): Promise<string[]> =>
  page
    .locator(`${within} :not(.meanwhile-boxless, .meanwhile-name)`)
    .evaluateAll((all) =>
      all.map((one) => `${one.tagName} ${JSON.stringify(one.getBoundingClientRect())}`),
    );

/** All that has a name in the browser's own accessibility tree. */
export async function heard(page: Page): Promise<string[]> {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  return nodes
    .filter((node) => !node.ignored && node.name?.value)
    .map((node) => `${node.role?.value} ${node.name?.value}`);
}
