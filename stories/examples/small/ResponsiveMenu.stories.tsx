import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { ResponsiveMenu } from '../../../src/examples/menu/ResponsiveMenu';
import { range } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Small ones/ResponsiveMenu',
  component: ResponsiveMenu,
  parameters: exampleDocs('ResponsiveMenu'),
  decorators: [inBox({ width: 260 })],
  args: { pages: ['Overview', 'Team', 'Billing'], onPick: fn(), breakpoint: 300 },
  argTypes: { breakpoint: range(200, 4000, 20) },
});

export const Playground = meta.story();

export const Picked = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Team' }));
    await expect(args.onPick).toHaveBeenCalledWith('Team');
  },
});

export const Narrow = meta.story({
  args: { breakpoint: 4000 },
  async play({ canvas, userEvent, args }) {
    await userEvent.selectOptions(canvas.getByRole('combobox'), 'Billing');
    await expect(args.onPick).toHaveBeenCalledWith('Billing');
  },
});
