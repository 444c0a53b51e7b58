import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { WithHookDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/withHook',
  component: WithHookDemo,
  parameters: hocDocs('withHook'),
  args: { caption: 'The last key that you pressed', children: '' },
  argTypes: { children: textBox },
});

export const Playground = meta.story({ play: expectText('None yet') });

export const KeyPressed = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByText('None yet'));
    await userEvent.keyboard('a');
    await expect(await canvas.findByText('KeyA')).toBeVisible();
  },
});
