import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { PureDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Composition/pure',
  component: PureDemo,
  parameters: hocDocs('pure'),
  args: { ...noteArgs, onRender: fn() },
});

export const Playground = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Render the parent (0)' }));
    await expect(await canvas.findByText('Render the parent (1)')).toBeVisible();
    await expect(args.onRender).toHaveBeenCalledOnce();
  },
});
