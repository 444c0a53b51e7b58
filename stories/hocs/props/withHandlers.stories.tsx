import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { WithHandlersDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/withHandlers',
  component: WithHandlersDemo,
  parameters: hocDocs('withHandlers'),
  args: { ...noteArgs, onSave: fn() },
});

export const Playground = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Save' }));
    await expect(args.onSave).toHaveBeenCalledWith(args.text);
  },
});
