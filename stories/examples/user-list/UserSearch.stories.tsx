import { fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { UserSearch } from '../../../src/examples/user-list/UserSearch';
import { sampleUsers } from '../../backend/sampleData';
import { inBox } from '../../parts/inBox';
import { expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/User list/UserSearch',
  component: UserSearch,
  parameters: exampleDocs('UserSearch'),
  decorators: [inBox({}, 'Team')],
  args: { query: '', setQuery: fn(), users: sampleUsers },
});

export const Playground = meta.story({ play: expectText('Ada Sample') });
