import preview from '../../../.storybook/preview';
import { range } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { BranchDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Composition/branch',
  component: BranchDemo,
  parameters: hocDocs('branch'),
  args: { limit: 9, unread: 12, title: 'Inbox' },
  argTypes: { unread: range(0, 20), limit: range(0, 20) },
});

export const Playground = meta.story({ play: expectText('Time to catch up.') });

export const OtherSide = meta.story({
  args: { unread: 2 },
  play: expectText('All under control.'),
});
