import preview from '../../../.storybook/preview';
import { textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { RenamePropDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/renameProp',
  component: RenamePropDemo,
  parameters: hocDocs('renameProp'),
  args: { name: 'Ada Sample', email: 'ada@example.com', children: '' },
  argTypes: { children: textBox },
});

export const Playground = meta.story({ play: expectText('ada@example.com') });
