import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { noControl } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { WithHandlersDemo } from './stateDemos';

const meta = preview.meta({
  title: 'HOCs/Props/withHandlers',
  component: WithHandlersDemo,
  parameters: hocDocs('withHandlers'),
  args: { name: 'Ada Sample', detail: 'Motion designer', onInvite: fn() },
  argTypes: { children: noControl('The demo puts its button there.') },
});

export const Playground = meta.story({ play: expectText('Invite') });

export const Pressed = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Invite' }));
    await expect(args.onInvite).toHaveBeenCalledWith(args.name);
  },
});
