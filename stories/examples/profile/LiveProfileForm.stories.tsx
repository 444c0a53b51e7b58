import type { FC } from 'react';
import { expect, userEvent, waitFor, within } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { LiveProfileForm } from '../../../src/examples/profile/LiveProfileForm';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import type { BackendSettings } from '../../backend/Backend';
import { findBackend } from '../../backend/openBackend';
import { backendArgs, backendControls, withSteadyBackend } from '../../backend/withBackend';
import { range } from '../../parts/controls';
import { inBox } from '../../parts/inBox';
import { exampleDocs } from '../exampleDocs';
import { Trouble } from './Trouble';
import { waitControl, withWait, type WaitArgs } from '../withWait';

const meta = preview.type<{ args: WaitArgs & BackendSettings & ApiProps }>().meta({
  title: 'Examples/Profile/LiveProfileForm',
  component: LiveProfileForm,
  parameters: exampleDocs('LiveProfileForm'),
  loaders: withSteadyBackend.loaders,
  decorators: [
    (Story: FC, { args }: { args: ApiProps }) => (
      <Trouble api={args.api}>
        <Story />
      </Trouble>
    ),
    inBox({ width: 660 }),
    ...withSteadyBackend.decorators,
    withWait,
  ],
  args: { wait: 'skeleton', ...backendArgs, refreshEvery: 0 },
  argTypes: {
    wait: waitControl,
    ...backendControls('once', 'writes'),
    refreshEvery: range(0, 10_000, 1000),
  },
});

interface Context {
  id: string;
  canvasElement: HTMLElement;
}

const TYPED = 'Tunes easings. Half a senten';

/** Waits until no request is open, and the page has heard of it. */
async function settled({ id, canvasElement }: Context): Promise<void> {
  await waitFor(async () => {
    await expect(
      findBackend(id)
        .requests()
        .filter(({ state }) => state === 'waiting'),
    ).toEqual([]);
    await expect(canvasElement.querySelector('.meanwhile-indicator')).toBeNull();
  });
}

/** Types into the form, and then presses each of `controls`. */
async function typeThen(context: Context, ...controls: string[]): Promise<void> {
  const canvas = within(context.canvasElement);
  await userEvent.type(await canvas.findByRole('textbox', { name: 'About' }), ' Half a senten');
  for (const control of controls) await userEvent.click(canvas.getByText(control));
}

/** Set `refreshEvery` to have it poll. Each refresh adds a view. */
export const Playground = meta.story({
  args: { latency: 600 },
  async play(context) {
    await context.canvas.findByText('Ada Sample');
    await settled(context);
  },
});

/** The count of views moves on, and the text stays. */
export const Refreshed = meta.story({
  async play(context) {
    await typeThen(context, 'Refresh now', 'Check again');
    await context.canvas.findByText('129 views');
    await settled(context);
    await expect(context.canvas.getByLabelText('About')).toHaveValue(TYPED);
  },
});

export const RefreshFails = meta.story({
  async play(context) {
    await typeThen(context, 'Refreshes fail', 'Refresh now');
    await expect(await context.canvas.findByRole('alert')).toBeVisible();
    await settled(context);
    await expect(context.canvas.getByRole('textbox', { name: 'About' })).toHaveValue(TYPED);
  },
});

/** The form is hidden, and not gone. Let checks pass and try again: the text is back. */
export const SessionCheckFails = meta.story({
  async play(context) {
    await typeThen(context, 'Checks fail', 'Check again');
    await context.canvas.findByRole('alert');
    await settled(context);
    await expect(context.canvas.getByLabelText('About')).not.toBeVisible();
    await expect(context.canvas.getByLabelText('About')).toHaveValue(TYPED);
  },
});

export const AnotherUser = meta.story({
  async play(context) {
    await typeThen(context, 'Switch user');
    await context.canvas.findByText('Ben Example');
    await settled(context);
    await expect(context.canvas.getByLabelText('About')).toHaveValue('Deletes casts.');
  },
});

export const Saved = meta.story({
  async play(context) {
    await typeThen(context, 'Save');
    await context.canvas.findByText('Saved.');
    await settled(context);
    await expect(findBackend(context.id).data.profiles[0]?.about).toBe(TYPED);
  },
});

/** Only what was sent counts as saved. */
export const TypedDuringASave = meta.story({
  async play(context) {
    await typeThen(context);
    findBackend(context.id).settings.latency = 1000;
    await userEvent.click(context.canvas.getByText('Save'));
    await userEvent.type(context.canvas.getByLabelText('About'), 'c');
    await context.canvas.findByText('Your latest changes are not saved yet.');
    await expect(findBackend(context.id).data.profiles[0]?.about).toBe(TYPED);
    await expect(context.canvas.getByLabelText('About')).toHaveValue(`${TYPED}c`);
  },
});
