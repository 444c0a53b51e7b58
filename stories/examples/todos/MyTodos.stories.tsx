import { expect, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { MyTodos } from '../../../src/examples/todos/MyTodos';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { FOREVER, type BackendSettings } from '../../backend/Backend';
import { findBackend, requestsOf } from '../../backend/openBackend';
import { withSteadyApollo } from '../../backend/withApollo';
import { backendArgs, backendControls } from '../../backend/withBackend';
import { sessionControl, withSession, type SessionArgs } from '../../hocs/access/withSession';
import { inBox } from '../../parts/inBox';
import { expectSpinner, expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';
import { recovers } from '../recovers';
import { waitControl, withWait, type WaitArgs } from '../withWait';

const meta = preview.type<{ args: WaitArgs & BackendSettings & ApiProps & SessionArgs }>().meta({
  title: 'Examples/Todos/MyTodos',
  component: MyTodos,
  parameters: exampleDocs('MyTodos'),
  loaders: withSteadyApollo.loaders,
  decorators: [
    inBox({ width: 420 }, 'Todos'),
    withSession,
    ...withSteadyApollo.decorators,
    withWait,
  ],
  args: { wait: 'skeleton', ...backendArgs, session: 'admin' },
  argTypes: {
    wait: waitControl,
    ...backendControls('once', 'writes', 'empty'),
    session: sessionControl,
  },
});

export const Playground = meta.story({
  args: { latency: 600 },
  play: expectText('Pick a spinner'),
});

export const Loading = meta.story({ args: { latency: FOREVER }, play: expectSpinner });

export const Failing = meta.story({ args: { failure: 'server' }, play: expectText(/503/) });

/** Loading, an error, a retry, and then the data. */
export const Recovering = meta.story(recovers('Pick a spinner'));

export const Empty = meta.story({ args: { empty: true }, play: expectText('Nothing to do.') });

export const AddingAndDeleting = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('textbox'), 'Ship it{Enter}');
    await expect(await canvas.findByText('Ship it')).toBeVisible();
    await waitFor(() =>
      expect(canvas.getByRole('button', { name: 'Add' })).not.toHaveAttribute('aria-disabled'),
    );
    await userEvent.click(await canvas.findByRole('button', { name: 'Delete Pick a spinner' }));
    await waitFor(() => expect(canvas.queryByText('Pick a spinner')).toBeNull());
    await waitFor(() =>
      expect(canvas.getByRole('button', { name: 'Add' })).not.toHaveAttribute('aria-disabled'),
    );
  },
});

/** A second Enter sends nothing more. */
export const Adding = meta.story({
  async play({ canvas, userEvent, id }) {
    const field = await canvas.findByRole('textbox');
    findBackend(id).settings.latency = FOREVER;
    await userEvent.type(field, 'Ship it{Enter}{Enter}');
    const button = canvas.getByRole('button', { name: 'Add' });
    await waitFor(() => expect(button.querySelector('.meanwhile-indicator')).toBeVisible());
    await expect(requestsOf(id).filter((name) => name.startsWith('mutation'))).toHaveLength(1);
  },
});

/** What was typed stays. */
export const SaveFails = meta.story({
  args: { failure: 'writes' },
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('textbox'), 'Ship it{Enter}');
    await expect(await canvas.findByText(/was not saved/)).toBeVisible();
    await expect(canvas.getByRole('textbox')).toHaveValue('Ship it');
  },
});

export const TickingOff = meta.story({
  async play({ canvas, userEvent, id }) {
    const box = await canvas.findByRole('checkbox', { name: 'Pick a spinner' });
    await userEvent.click(box);
    await waitFor(() => expect(box).toBeChecked());
    await waitFor(() => expect(findBackend(id).data.todos[0]?.done).toBe(true));
  },
});

export const SignedOut = meta.story({
  args: { session: 'signed out' },
  async play(context) {
    await expectText(/Sign in/)(context);
    await expect(requestsOf(context.id)).toEqual([]);
  },
});

/** Another user has another list, and may not delete. */
export const NotAnAdmin = meta.story({
  args: { session: 'viewer' },
  async play({ canvas }) {
    await expect(await canvas.findByText('Try it on a slow phone')).toBeVisible();
    await expect(canvas.queryByText('Pick a spinner')).toBeNull();
    await expect(canvas.queryByRole('button', { name: /Delete/ })).toBeNull();
  },
});
