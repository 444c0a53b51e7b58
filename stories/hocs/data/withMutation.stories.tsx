import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import type { BackendSettings } from '../../backend/Backend';
import { withApollo } from '../../backend/withApollo';
import { backendArgs, backendControls } from '../../backend/withBackend';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { WithMutationDemo } from './demos';

const meta = preview.type<{ args: BackendSettings & ApiProps }>().meta({
  title: 'HOCs/Data/withMutation',
  component: WithMutationDemo,
  parameters: hocDocs('withMutation'),
  ...withApollo,
  args: { ...backendArgs, latency: 400, title: 'Water the sample plants' },
  argTypes: backendControls(),
});

export const Playground = meta.story({ play: expectText('Suggested for your list.') });

export const Saving = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Add' }));
    await expect(await canvas.findByText('Added.')).toBeVisible();
  },
});

export const Failing = meta.story({
  args: { failure: 'server' },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Add' }));
    await expect(await canvas.findByText('That was not saved.')).toBeVisible();
  },
});
