import preview from '../../../.storybook/preview';
import { range } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { PipeDemo } from './chainDemos';

const meta = preview.meta({
  title: 'HOCs/Composition/pipe',
  component: PipeDemo,
  parameters: hocDocs('pipe'),
  args: { price: 80, discount: 25, shipping: 5 },
  argTypes: { price: range(0, 200), discount: range(0, 100, 5), shipping: range(0, 20) },
});

export const Playground = meta.story({ play: expectText('€65.00') });
