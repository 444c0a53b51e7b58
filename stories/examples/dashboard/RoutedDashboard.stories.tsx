import { useRef } from 'react';
import { createMemoryRouter } from 'react-router';
import { expect, fn, userEvent, waitFor, within } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { RoutedDashboard } from '../../../src/examples/dashboard/RoutedDashboard';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { FOREVER, type Backend, type BackendSettings } from '../../backend/Backend';
import { findBackend } from '../../backend/openBackend';
import { backendArgs, backendControls, withSteadyBackend } from '../../backend/withBackend';
import { useRefreshOnChange } from '../../backend/useRefreshOnChange';
import { noControl } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { expectSpinner, expectText } from '../../parts/waiting';
import { withTrack, type TrackArgs } from '../../parts/withTrack';
import { exampleDocs } from '../exampleDocs';

const meta = preview.type<{ args: BackendSettings & ApiProps & TrackArgs }>().meta({
  title: 'Examples/Dashboard/RoutedDashboard',
  component: RoutedDashboard,
  parameters: exampleDocs('RoutedDashboard'),
  loaders: withSteadyBackend.loaders,
  decorators: [inBox({ width: 620 }), withTrack, ...withSteadyBackend.decorators],
  args: { ...backendArgs, track: fn() },
  argTypes: {
    ...backendControls('once', 'writes', 'empty'),
    createRouter: noControl('A story keeps its route in memory.'),
  },
  render: function Revalidating({ api }) {
    const router = useRef<ReturnType<typeof createMemoryRouter>>(undefined);
    useRefreshOnChange(api, async () => router.current?.revalidate());
    return (
      <RoutedDashboard
        api={api}
        createRouter={(routes) => (router.current ??= createMemoryRouter(routes))}
      />
    );
  },
});

interface Context {
  id: string;
  canvasElement: HTMLElement;
}

/** Signs in, lets `prepare` change the backend, and sets out for the Team page. */
async function goToTeam(
  { id, canvasElement }: Context,
  prepare: (backend: Backend) => unknown,
): Promise<void> {
  const canvas = within(canvasElement);
  await userEvent.click(await canvas.findByRole('button', { name: 'As viewer' }));
  const team = await canvas.findByRole('button', { name: 'Team' });
  prepare(findBackend(id));
  await userEvent.click(team);
}

const expectNoBar = (): Promise<void> =>
  waitFor(() => expect(document.querySelector('.meanwhile-page')).toBeNull());

/** Sign in, and go to Team. */
export const Playground = meta.story({ args: { latency: 900 }, play: expectText('Sign in') });

export const Navigating = meta.story({
  async play(context) {
    await goToTeam(context, ({ settings }) => (settings.latency = FOREVER));
    await expectSpinner(context);
    await expect(context.canvas.getByText('Forecast')).toBeVisible();
  },
});

export const Arrived = meta.story({
  async play(context) {
    await goToTeam(context, ({ settings }) => (settings.latency = 400));
    await expectText('Cleo Placeholder')(context);
    await expectNoBar();
  },
});

export const Interrupted = meta.story({
  async play(context) {
    await goToTeam(context, ({ settings }) => (settings.latency = FOREVER));
    await expectSpinner(context);
    await userEvent.click(context.canvas.getByRole('button', { name: 'Overview' }));
    await expectNoBar();
  },
});

export const Failed = meta.story({
  async play(context) {
    await goToTeam(context, ({ settings, down }) => {
      settings.latency = 400;
      down.add('GET users');
    });
    await expectSpinner(context);
    await expectText(/users failed: 503/)(context);
    await expectNoBar();
  },
});
