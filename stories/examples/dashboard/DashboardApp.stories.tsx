import type { FC } from 'react';
import { MemoryRouter } from 'react-router';
import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { DashboardApp } from '../../../src/examples/dashboard/DashboardApp';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { FOREVER, type BackendSettings } from '../../backend/Backend';
import { findBackend } from '../../backend/openBackend';
import { sampleUsers } from '../../backend/sampleData';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { choice, textBox } from '../../parts/controls';
import { expectCrash } from '../../parts/expectCrash';
import { inBox } from '../../parts/inBox';
import { expectSpinner, expectText } from '../../parts/waiting';
import { withTrack, type TrackArgs } from '../../parts/withTrack';
import { exampleDocs } from '../exampleDocs';
import { recovers } from '../recovers';
import { waitControl, withWait, type WaitArgs } from '../withWait';

const meta = preview.type<{ args: WaitArgs & BackendSettings & ApiProps & TrackArgs }>().meta({
  title: 'Examples/Dashboard/DashboardApp',
  component: DashboardApp,
  parameters: exampleDocs('DashboardApp'),
  loaders: withBackend.loaders,
  decorators: [
    inBox({ width: 620 }),
    withTrack,
    (Story: FC) => (
      <MemoryRouter>
        <Story />
      </MemoryRouter>
    ),
    ...withBackend.decorators,
    withWait,
  ],
  args: { wait: 'skeleton', ...backendArgs, loading: false, error: '', track: fn() },
  argTypes: {
    wait: waitControl,
    ...backendControls('once', 'writes', 'empty'),
    error: textBox,
    team: choice({ 'Two people': sampleUsers.slice(0, 2), Nobody: [] }),
  },
});

/** Nobody is signed in, so the app redirects. Events show in the Actions panel. */
export const Playground = meta.story({ args: { latency: 300 }, play: expectText('Sign in') });

export const AsAdmin = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'As admin' }));
    await canvas.findByText('Forecast');
    await expect(canvas.getAllByRole('heading').map(({ textContent }) => textContent)).toEqual([
      'Orders',
      'Open invitations',
      'Unpaid invoices',
      'Forecast',
    ]);
    await waitFor(() =>
      expect(args.track).toHaveBeenCalledWith('dashboard_viewed', expect.anything()),
    );
  },
});

export const AsAccountant = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'As accountant' }));
    await canvas.findByText('Forecast');
    await expect(canvas.getAllByRole('heading').map(({ textContent }) => textContent)).toEqual([
      'Orders',
      'Unpaid invoices',
      'Forecast',
    ]);
  },
});

export const AsViewer = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'As viewer' }));
    await canvas.findByText('Forecast');
    await expect(canvas.getAllByRole('heading').map(({ textContent }) => textContent)).toEqual([
      'Orders',
      'Forecast',
    ]);
    await userEvent.click(await canvas.findByRole('button', { name: 'Team' }));
    await expect(await canvas.findByText('Cleo Placeholder')).toBeVisible();
  },
});

export const LoadingTheTeam = meta.story({
  async play(context) {
    const { canvas, userEvent, id } = context;
    await userEvent.click(await canvas.findByRole('button', { name: 'As viewer' }));
    const team = await canvas.findByRole('button', { name: 'Team' });
    findBackend(id).settings.latency = FOREVER;
    await userEvent.click(team);
    await expectSpinner(context);
  },
});

export const EmptyTeam = meta.story({
  args: { empty: true },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'As viewer' }));
    await userEvent.click(await canvas.findByRole('button', { name: 'Team' }));
    await expect(await canvas.findByText('Nobody here yet.')).toBeVisible();
  },
});

export const SigningOut = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'As viewer' }));
    await userEvent.click(await canvas.findByRole('button', { name: 'Sign out' }));
    await expect(await canvas.findByText('Sign in')).toBeVisible();
  },
});

export const SigningOutSlowly = meta.story({
  async play({ canvas, userEvent, id }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'As viewer' }));
    const button = await canvas.findByRole('button', { name: 'Sign out' });
    findBackend(id).settings.latency = FOREVER;
    await userEvent.click(button);
    await waitFor(() => expect(button.querySelector('.meanwhile-indicator')).toBeVisible());
  },
});

export const Forbidden = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'As viewer' }));
    await userEvent.click(await canvas.findByRole('button', { name: 'Settings' }));
    await expect(await canvas.findByText('For admins only')).toBeVisible();
  },
});

export const APanelCrashes = meta.story({
  beforeEach: expectCrash,
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'As admin' }));
    await userEvent.click(await canvas.findByRole('button', { name: 'Break this panel' }));
    await expect(await canvas.findByText(/Sample crash/)).toBeVisible();
    await expect(await canvas.findByText('Orders')).toBeVisible();
    await expect(args.track).toHaveBeenCalledWith('forecast_broken', {});
  },
});

export const Loading = meta.story({ args: { latency: FOREVER }, play: expectSpinner });

/** An error, and no redirect. */
export const SessionCheckFails = meta.story({
  args: { failure: 'server' },
  play: expectText(/session failed: 503/),
});

export const Recovering = meta.story(recovers('Sign in'));
