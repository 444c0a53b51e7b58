import preview from '../../../.storybook/preview';
import { UserList } from '../../../src/examples/user-list/UserList';
import { sampleUsers } from '../../backend/sampleData';
import { inBox } from '../../parts/inBox';
import { expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/User list/UserList',
  component: UserList,
  parameters: exampleDocs('UserList'),
  decorators: [inBox({}, 'Team')],
  args: { users: sampleUsers, showEmail: true },
});

export const Playground = meta.story({ play: expectText('Ada Sample') });

export const Empty = meta.story({ args: { users: [] }, play: expectText('Nobody here yet.') });
