import preview from '../../../.storybook/preview';
import { range, textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { RenderComponentDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Composition/renderComponent',
  component: RenderComponentDemo,
  parameters: hocDocs('renderComponent'),
  args: { value: 0, caption: 'Orders today', children: '' },
  argTypes: { children: textBox, value: range(0, 20) },
});

export const Playground = meta.story({ play: expectText('Orders today: none so far.') });
