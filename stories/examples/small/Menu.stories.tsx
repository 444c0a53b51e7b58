import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { Menu } from '../../../src/examples/menu/Menu';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Small ones/Menu',
  component: Menu,
  parameters: exampleDocs('Menu'),
  decorators: [inBox({ width: 260 })],
  args: { pages: ['Overview', 'Team', 'Billing'], onPick: fn() },
});

export const Playground = meta.story();

export const Picked = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Team' }));
    await expect(args.onPick).toHaveBeenCalledWith('Team');
  },
});
