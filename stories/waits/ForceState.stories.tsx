import type { ReactElement } from 'react';
import preview from '../../.storybook/preview';
import { Panel } from '../../src/examples/ui/Panel';
import { UserList } from '../../src/examples/user-list/UserList';
import { Async } from '../../src/waits/async/Async';
import { ForceState } from '../../src/waits/inspect/ForceState';
import { sampleUsers } from '../backend/sampleData';
import { codeOf } from '../hocs/sources';
import { choice } from '../parts/controls';
import { Column } from '../parts/layout';
import { expectText } from '../parts/waiting';

const team = (sample?: typeof sampleUsers): ReactElement => (
  <Async source={{ data: sampleUsers }} sample={sample}>
    {(users) => <UserList users={users} />}
  </Async>
);

const meta = preview.meta({
  title: 'Waits/ForceState',
  component: ForceState,
  parameters: { useIt: false },
  args: { state: 'error', children: 'a list with a skeleton' },
  argTypes: {
    state: {
      control: { type: 'radio' },
      options: [undefined, 'loading', 'slow', 'offline', 'error', 'empty'],
    },
    children: choice({
      'a list with a skeleton': team(sampleUsers),
      'a list with a spinner': team(),
    }),
  },
  render: (args) => (
    <Column>
      <Panel title="Team">
        <ForceState {...args} />
      </Panel>
    </Column>
  ),
});

/** The list has its data all along. In the toolbar, the State menu does this for any story. */
export const Playground = meta.story({
  parameters: { docs: codeOf('ForceState') },
  play: expectText('This is a sample error.'),
});
