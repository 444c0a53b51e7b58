import { userEvent, within, expect, waitFor } from 'storybook/test';
import { requestsOf } from '../../backend/openBackend';

interface Context {
  id: string;
  canvasElement: HTMLElement;
}

interface Counts {
  requests: number;
  spinners?: number;
  errors?: number;
  /** How many of the three panels show their data. */
  filled?: number;
}

/** A play function that waits until the screen shows exactly these counts. */
export function expectCounts(counts: Counts): (context: Context) => Promise<void> {
  return async ({ id, canvasElement }) => {
    const canvas = within(canvasElement);
    await waitFor(() =>
      expect({
        requests: requestsOf(id).length,
        spinners: canvas.queryAllByRole('progressbar').length,
        errors: canvas.queryAllByRole('alert').length,
        filled: canvas.queryAllByText(/^(Jan|1,284|Web shop)$/).length,
      }).toEqual({ spinners: 0, errors: 0, filled: 0, ...counts }),
    );
  };
}

/** A play function for a backend that fails once: every request is retried by its own button. */
export function retriesEach(requests: number): (context: Context) => Promise<void> {
  return async (context) => {
    await expectCounts({ requests, errors: requests })(context);
    for (const button of within(context.canvasElement).getAllByRole('button'))
      await userEvent.click(button);
    await expectCounts({ requests: requests * 2, filled: 3 })(context);
  };
}
