import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import '../../../src/examples/ui/ui.css';
import { textBox } from '../../parts/controls';
import { timingArgs, timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { WithPendingDemo } from './pendingDemos';

const meta = preview.meta({
  title: 'HOCs/States/withPending',
  component: WithPendingDemo,
  parameters: hocDocs('withPending'),
  args: {
    ...timingArgs,
    children: 'Send the sample',
    pending: false,
    pendingLabel: 'Sending',
    showOutcome: false,
  },
  argTypes: {
    ...timingControls,
    showOutcome: { control: { type: 'inline-radio' }, options: [false, true, 'success', 'error'] },
    children: textBox,
  },
});

/** Press it: its `onClick` returns a promise that takes a second and a half. */
export const Playground = meta.story({
  args: { onClick: fn(() => new Promise((resolve) => setTimeout(resolve, 1500))) },
});

export const Pressed = meta.story({
  args: { onClick: fn(() => new Promise(() => {})) },
  async play({ canvas, userEvent, args }) {
    const button = canvas.getByRole('button', { name: 'Send the sample' });
    await userEvent.dblClick(button);
    await waitFor(() => expect(button.querySelector('.meanwhile-indicator')).toBeVisible());
    await expect(args.onClick).toHaveBeenCalledTimes(1);
  },
});
