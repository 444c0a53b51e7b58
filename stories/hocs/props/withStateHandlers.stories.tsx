import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { range, noControl } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { WithStateHandlersDemo } from './stateDemos';

const meta = preview.meta({
  title: 'HOCs/Props/withStateHandlers',
  component: WithStateHandlersDemo,
  parameters: hocDocs('withStateHandlers'),
  args: { initial: 40, caption: 'Volume' },
  argTypes: { children: noControl('The demo puts its buttons there.'), initial: range(0, 100, 10) },
});

export const Playground = meta.story({ play: expectText('40%') });

export const Pressed = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Louder' }));
    await expect(await canvas.findByText('50%')).toBeVisible();
  },
});
