import { expect, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { TeamTodos } from '../../../src/examples/todos/TeamTodos';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { FOREVER, type BackendSettings } from '../../backend/Backend';
import { withSteadyApollo } from '../../backend/withApollo';
import { backendArgs, backendControls } from '../../backend/withBackend';
import { sessionControl, withSession, type SessionArgs } from '../../hocs/access/withSession';
import { inBox } from '../../parts/inBox';
import { expectSpinner, expectText } from '../../parts/waiting';
import { exampleDocs } from '../exampleDocs';
import { recovers } from '../recovers';
import { waitControl, withWait, type WaitArgs } from '../withWait';

const meta = preview.type<{ args: WaitArgs & BackendSettings & ApiProps & SessionArgs }>().meta({
  title: 'Examples/Todos/TeamTodos',
  component: TeamTodos,
  parameters: exampleDocs('TeamTodos'),
  loaders: withSteadyApollo.loaders,
  decorators: [
    inBox({ width: 420 }, 'Todos'),
    withSession,
    ...withSteadyApollo.decorators,
    withWait,
  ],
  args: { wait: 'skeleton', ...backendArgs, team: 'design', session: 'admin' },
  argTypes: {
    wait: waitControl,
    ...backendControls('once', 'writes', 'empty'),
    session: sessionControl,
    team: { control: { type: 'inline-radio' }, options: ['design', 'platform'] },
  },
});

export const Playground = meta.story({
  args: { latency: 600 },
  play: expectText('Tune the easing'),
});

export const Loading = meta.story({ args: { latency: FOREVER }, play: expectSpinner });

export const Failing = meta.story({ args: { failure: 'server' }, play: expectText(/503/) });

/** Loading, an error, a retry, and then the data. */
export const Recovering = meta.story(recovers('Tune the easing'));

export const Empty = meta.story({ args: { empty: true }, play: expectText('Nothing to do.') });

export const AddingForATeam = meta.story({
  args: { team: 'platform' },
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('textbox'), 'Ship it{Enter}');
    await expect(await canvas.findByText('Ship it')).toBeVisible();
    await waitFor(() => expect(canvas.getByRole('textbox')).toHaveValue(''));
    await waitFor(() =>
      expect(canvas.getByRole('button', { name: 'Add' })).not.toHaveAttribute('aria-disabled'),
    );
  },
});
