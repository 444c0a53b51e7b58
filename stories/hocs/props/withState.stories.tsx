import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { noControl } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { WithStateDemo } from './stateDemos';

const meta = preview.meta({
  title: 'HOCs/Props/withState',
  component: WithStateDemo,
  parameters: hocDocs('withState'),
  args: { initial: false, name: 'Ada Sample', detail: 'Motion designer' },
  argTypes: { children: noControl('The demo puts its button there.') },
});

export const Playground = meta.story({ play: expectText('Follow') });

export const Pressed = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Follow' }));
    await expect(await canvas.findByText('Unfollow')).toBeVisible();
  },
});
