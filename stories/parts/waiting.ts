import { expect, within } from 'storybook/test';

interface Context {
  canvasElement: HTMLElement;
}

/** A play function for a story that stays in its loading state. */
export async function expectSpinner({ canvasElement }: Context): Promise<void> {
  await expect(await within(canvasElement).findByRole('progressbar')).toBeVisible();
}

/** A play function that waits for `text` to be on screen. */
export function expectText(text: string | RegExp): (context: Context) => Promise<void> {
  return async ({ canvasElement }) => {
    await expect(await within(canvasElement).findByText(text)).toBeVisible();
  };
}
