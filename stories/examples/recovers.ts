import { expect, userEvent, waitFor, within } from 'storybook/test';
import type { BackendSettings } from '../backend/Backend';
import { findBackend } from '../backend/openBackend';
import { expectSpinner, expectText } from '../parts/waiting';

interface Context {
  id: string;
  canvasElement: HTMLElement;
}

/** A story that goes through loading, an error and a retry, to data that includes `text`. */
export function recovers(text: string): {
  args: Partial<BackendSettings>;
  play: (context: Context) => Promise<void>;
} {
  return {
    args: { latency: 500, failure: 'once' },
    async play(context) {
      await expectSpinner(context);
      // With several sources, a retry covers only those that have failed by then.
      await waitFor(() =>
        expect(
          findBackend(context.id)
            .requests()
            .map(({ state }) => state),
        ).not.toContain('waiting'),
      );
      await userEvent.click(
        await within(context.canvasElement).findByRole('button', { name: 'Try again' }),
      );
      await expectText(text)(context);
    },
  };
}
