import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { StatefulCounter } from '../../../src/examples/counter/StatefulCounter';
import { range } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';

const meta = preview.meta({
  title: 'Examples/Small ones/StatefulCounter',
  component: StatefulCounter,
  parameters: exampleDocs('StatefulCounter'),
  decorators: [inBox({}, 'Booking')],
  args: { label: 'Guests', step: 2 },
  argTypes: { step: range(1, 10) },
});

export const Playground = meta.story();

export const Pressed = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'More' }));
    await userEvent.click(await canvas.findByRole('button', { name: 'More' }));
    await userEvent.click(await canvas.findByRole('button', { name: 'Fewer' }));
    await expect(canvas.getByRole('status', { name: 'Guests' })).toHaveTextContent('2');
  },
});
