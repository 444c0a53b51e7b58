import preview from '../../../.storybook/preview';
import { range } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { RenderComponentDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Composition/renderComponent',
  component: RenderComponentDemo,
  parameters: hocDocs('renderComponent'),
  args: { unread: 0, ...noteArgs },
  argTypes: { unread: range(0, 20) },
});

export const Playground = meta.story({ play: expectText('Sample note is empty.') });
