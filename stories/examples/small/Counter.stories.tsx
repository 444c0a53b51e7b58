import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { Counter } from '../../../src/examples/counter/Counter';
import { range } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Small ones/Counter',
  component: Counter,
  parameters: exampleDocs('Counter'),
  decorators: [inBox({}, 'Booking')],
  args: { label: 'Guests', count: 2, increment: fn(), decrement: fn() },
  argTypes: { count: range(0, 20) },
});

export const Playground = meta.story();

export const Pressed = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'More' }));
    await expect(args.increment).toHaveBeenCalledOnce();
  },
});
