import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview';
import { PendingButton } from '../../src/waits/button/PendingButton';
import props from '../../src/waits/button/PendingButton.tsx?props';
import { storyOf } from '../hocs/storyOf';
import { UsePendingDemo } from './hookDemos';
import { forcedColors } from '../spinners/indicatorStories';
import { toFields } from '../../workshop/controls/toFields';
import { timingArgs, timingControls } from '../hocs/fallbacks';
import { onFakeClock } from '../parts/onFakeClock';
import { codeOf } from '../hocs/sources';
import '../../src/examples/ui/ui.css';

const never = (): Promise<void> => new Promise(() => {});

async function expectPending({ canvasElement }: { canvasElement: HTMLElement }): Promise<void> {
  const button = canvasElement.querySelector('button');
  await waitFor(() => expect(button?.querySelector('.meanwhile-indicator')).toBeVisible());
  await expect(button).toHaveAccessibleName('Save changes');
}

const meta = preview.meta({
  title: 'Waits/PendingButton',
  // Links and baselines name its stories by this.
  id: 'hocs-states-pendingbutton',
  component: PendingButton,
  parameters: {
    useIt: false,
    fields: [
      { name: 'children', kind: 'text', description: 'What the button says.' },
      ...toFields(props),
    ],
  },
  args: {
    children: 'Save changes',
    pending: false,
    showOutcome: false,
    pendingLabel: 'Saving',
    ...timingArgs,
  },
  argTypes: timingControls,
  render: (args) => <PendingButton className="ui-button" data-primary {...args} />,
});

/** Press it: its `onClick` returns a promise that takes a second and a half. */
export const Playground = meta.story({
  parameters: { docs: codeOf('PendingButton') },
  args: { onClick: fn(() => new Promise((resolve) => setTimeout(resolve, 1500))) },
});

export const DoubleClicked = meta.story({
  args: { onClick: fn(never) },
  async play(context) {
    const button = context.canvas.getByRole('button');
    await context.userEvent.dblClick(button);
    await expectPending(context);
    await expect(context.args.onClick).toHaveBeenCalledTimes(1);
    await expect(button).toHaveFocus();
  },
});

/** On React 19 it needs no prop: it sees the action of its form. */
export const InAForm = meta.story({
  render: (args) => (
    <form className="ui-line" action={() => new Promise((resolve) => setTimeout(resolve, 800))}>
      <input className="ui-input" aria-label="Name" defaultValue="Sample name" />
      <PendingButton className="ui-button" data-primary {...args} />
    </form>
  ),
  async play(context) {
    await context.userEvent.type(context.canvas.getByRole('textbox'), '{Enter}');
    await expectPending(context);
    await waitFor(() =>
      expect(context.canvas.getByRole('button')).not.toHaveAttribute('aria-disabled'),
    );
  },
});

export const ForcedColours = meta.story({
  args: { pending: true },
  parameters: { chromatic: forcedColors.chromatic },
  play: expectPending,
});

export const UsePending = meta.story({
  name: 'usePending',
  ...storyOf('usePending', UsePendingDemo),
  play: ({ canvas }) =>
    onFakeClock(async (tick) => {
      const control = canvas.getByRole('switch');
      control.click();
      await tick(200);
      await expect(control).toHaveAttribute('aria-disabled', 'true');
      await expect(control).toBeChecked();
      for (const ms of [300, 700]) await tick(ms);
      await expect(canvas.getByText('Saved')).toBeVisible();
    }),
});
