import { expect, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { LiveUserSearch } from '../../../src/examples/user-list/LiveUserSearch';
import { stateModes } from '../../../workshop/states/stateModes';
import { FOREVER, type BackendSettings } from '../../backend/Backend';
import { findBackend } from '../../backend/openBackend';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { inBox } from '../../parts/inBox';
import { expectSpinner, expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';

const meta = preview.type<{ args: BackendSettings & ApiProps }>().meta({
  title: 'Examples/User list/LiveUserSearch',
  component: LiveUserSearch,
  parameters: exampleDocs('LiveUserSearch'),
  loaders: withBackend.loaders,
  decorators: [inBox({}, 'Team'), ...withBackend.decorators],
  args: backendArgs,
  argTypes: backendControls(),
});

/** Type as fast as you like: every key counts. */
export const Playground = meta.story({
  parameters: { chromatic: { modes: stateModes } },
  args: { latency: 600 },
  play: expectText('Ada Sample'),
});

export const Found = meta.story({
  args: { latency: 150 },
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('searchbox'), 'cleo');
    await waitFor(() => expect(canvas.getAllByRole('listitem')).toHaveLength(1));
    await waitFor(() => expect(canvas.queryByRole('progressbar')).toBeNull());
    await expect(canvas.getByRole('searchbox')).toHaveValue('cleo');
  },
});

/** The last results stay, and the field takes keys, while the next ones load. */
export const Searching = meta.story({
  async play(context) {
    const field = await context.canvas.findByRole('searchbox');
    findBackend(context.id).settings.latency = FOREVER;
    await context.userEvent.type(field, 'cleo');
    await expectSpinner(context);
    await expect(field).toHaveValue('cleo');
  },
});

export const Failing = meta.story({
  async play(context) {
    const field = await context.canvas.findByRole('searchbox');
    findBackend(context.id).down.add('GET users');
    await context.userEvent.type(field, 'c');
    await expectText(/503/)(context);
    await expect(field).toHaveFocus();
  },
});

export const NoMatch = meta.story({
  async play({ mount, userEvent, canvasElement }) {
    const canvas = await mount();
    await userEvent.type(await canvas.findByRole('searchbox'), 'zoe');
    await expect(await canvas.findByText('Nobody matches this search.')).toBeVisible();
    await waitFor(() => expect(canvasElement.querySelector('[aria-busy=true]')).toBeNull());
  },
});
