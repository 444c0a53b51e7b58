import { expect } from 'storybook/test';
import preview from '../../.storybook/preview';
import { Panel } from '../../src/examples/ui/Panel';
import { LiveUserList } from '../../src/examples/user-list/LiveUserList';
import { FOREVER, type BackendSettings } from '../backend/Backend';
import { findBackend } from '../backend/openBackend';
import { backendArgs, backendControls, withBackend } from '../backend/withBackend';
import { Column } from '../parts/layout';
import { expectSpinner, expectText } from '../parts/waiting';

const meta = preview.type<{ args: BackendSettings }>().meta({
  title: 'Examples/User list/LiveUserList',
  component: LiveUserList,
  ...withBackend,
  args: { ...backendArgs, showEmail: true },
  argTypes: backendControls,
  render: (args) => (
    <Column>
      <Panel title="Team">
        <LiveUserList {...args} />
      </Panel>
    </Column>
  ),
});

export const Playground = meta.story({
  args: { latency: 800 },
  play: expectText('Ada Sample'),
});

export const Loading = meta.story({ args: { latency: FOREVER }, play: expectSpinner });

export const Failing = meta.story({
  args: { failure: 'server' },
  play: expectText(/users failed: 503/),
});

export const Empty = meta.story({ args: { empty: true }, play: expectText('Nobody here yet.') });

/** Loading, an error, a retry, and then the data. */
export const Recovering = meta.story({
  args: { latency: 400, failure: 'once' },
  async play({ canvas, userEvent, id }) {
    await canvas.findByRole('progressbar');
    await userEvent.click(await canvas.findByRole('button', { name: 'Try again' }));
    await expect(await canvas.findAllByRole('listitem')).toHaveLength(4);
    await expect(findBackend(id).requests).toEqual(['GET users', 'GET users']);
  },
});
