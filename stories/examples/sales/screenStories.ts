import { userEvent, within, expect, waitFor } from 'storybook/test';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { FOREVER, type BackendSettings } from '../../backend/Backend';
import { requestsOf } from '../../backend/openBackend';
import { withApollo } from '../../backend/withApollo';
import { backendArgs, backendControls } from '../../backend/withBackend';
import { inBox } from '../../parts/inBox';
import { waitControl, withWait, type WaitArgs } from '../withWait';

export type ScreenArgs = WaitArgs & BackendSettings & ApiProps;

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
function retriesEach(requests: number): (context: Context) => Promise<void> {
  return async (context) => {
    await expectCounts({ requests, errors: requests })(context);
    for (const button of within(context.canvasElement).getAllByRole('button'))
      await userEvent.click(button);
    await expectCounts({ requests: requests * 2, filled: 3 })(context);
  };
}

async function expectEmpty({ canvasElement }: Context): Promise<void> {
  const canvas = within(canvasElement);
  await expect(await canvas.findByText('No revenue yet.')).toBeVisible();
  await expect(await canvas.findByText('No orders yet.')).toBeVisible();
  await expect(await canvas.findByText('Customers')).toBeVisible();
}

export const screenMeta = {
  loaders: withApollo.loaders,
  decorators: [inBox({ width: 520 }), ...withApollo.decorators, withWait],
  args: { wait: 'skeleton' as const, ...backendArgs },
  argTypes: { wait: waitControl, ...backendControls('once', 'chart', 'empty') },
};

type Story = 'playground' | 'loading' | 'chartFails' | 'failing' | 'recovering' | 'empty';

/**
 * The stories of a sales screen that makes this many `requests`, each with a spinner and an error
 * of its own, and that still fills `spared` panels when the chart fails.
 */
export function screenStories({
  requests,
  spared,
}: {
  requests: number;
  spared: number;
}): Record<Story, { args: Partial<BackendSettings>; play: (context: Context) => Promise<void> }> {
  return {
    playground: { args: { latency: 400 }, play: expectCounts({ requests, filled: 3 }) },
    loading: { args: { latency: FOREVER }, play: expectCounts({ requests, spinners: requests }) },
    chartFails: {
      args: { failure: 'chart' },
      play: expectCounts({ requests, errors: 1, filled: spared }),
    },
    failing: { args: { failure: 'server' }, play: expectCounts({ requests, errors: requests }) },
    recovering: { args: { failure: 'once' }, play: retriesEach(requests) },
    empty: { args: { empty: true }, play: expectEmpty },
  };
}
