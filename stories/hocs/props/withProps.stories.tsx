import preview from '../../../.storybook/preview';
import { range, textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { WithPropsDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/withProps',
  component: WithPropsDemo,
  parameters: hocDocs('withProps'),
  args: { quantity: 3, price: 14, caption: 'Total', children: '' },
  argTypes: { children: textBox, quantity: range(1, 20), price: range(1, 100) },
});

export const Playground = meta.story({ play: expectText('€42') });
