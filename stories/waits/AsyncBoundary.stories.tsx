import { QueryClient, useQueryErrorResetBoundary, useSuspenseQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { expect, fn } from 'storybook/test';
import preview from '../../.storybook/preview';
import type { ApiProps } from '../../src/examples/ui/ApiProps';
import { Panel } from '../../src/examples/ui/Panel';
import { UserList, type User } from '../../src/examples/user-list/UserList';
import { AsyncBoundary, type AsyncBoundaryProps } from '../../src/waits/async/AsyncBoundary';
import { fetchJson } from '../../src/waits/data/fetchJson';
import { FOREVER, type BackendSettings } from '../backend/Backend';
import { sampleUsers } from '../backend/sampleData';
import { backendArgs, backendControls, withBackend } from '../backend/withBackend';
import { fallbackControl } from '../hocs/fallbackControl';
import { errorFallbackControl, timingControls } from '../hocs/fallbacks';
import { codeOf } from '../hocs/sources';
import { choice, textBox } from '../parts/controls';
import { expectCrash } from '../parts/expectCrash';
import { Column } from '../parts/layout';
import { expectSpinner, expectText } from '../parts/waiting';
import { storyOf } from '../hocs/storyOf';
import { RetryableLazyDemo } from './hookDemos';

function Users({ api, client }: ApiProps & { client: QueryClient }): ReactElement {
  const queryFn = (): Promise<User[]> => fetchJson(`${api}/users`);
  const { data } = useSuspenseQuery({ queryKey: [api], queryFn, retry: false }, client);
  return <UserList users={data} />;
}

function Team({
  api,
  children,
  onReset,
  ...props
}: ApiProps & AsyncBoundaryProps<'div' | 'section' | undefined>): ReactElement {
  const [client] = useState(() => new QueryClient());
  const { reset } = useQueryErrorResetBoundary();
  function resetAll(): void {
    reset();
    onReset?.();
  }
  return (
    <Column>
      <Panel title="Team">
        <AsyncBoundary {...props} onReset={resetAll}>
          <Users api={api} client={client} />
          {children}
        </AsyncBoundary>
      </Panel>
    </Column>
  );
}

const meta = preview.type<{ args: BackendSettings & ApiProps }>().meta({
  title: 'Waits/AsyncBoundary',
  component: AsyncBoundary,
  parameters: { useIt: false },
  ...withBackend,
  beforeEach: expectCrash,
  args: {
    ...backendArgs,
    latency: 900,
    sample: 'a list of users' as never,
    delay: 350,
    label: 'Loading the team',
    children: '',
    resetKeys: ['design'],
    onError: fn(),
    onReset: fn(),
  },
  argTypes: {
    ...backendControls('once', 'empty'),
    sample: choice({ 'a list of users': <UserList users={sampleUsers} />, undefined: undefined }),
    as: choice({ undefined: undefined, div: 'div', section: 'section' }),
    fallback: fallbackControl,
    errorFallback: errorFallbackControl,
    delay: timingControls.delay,
    label: textBox,
    children: textBox,
  },
  render: (args) => <Team {...(args as ApiProps)} />,
});

export const Playground = meta.story({
  parameters: { docs: codeOf('AsyncBoundary') },
  async play({ canvas }) {
    await expect(await canvas.findByRole('list')).toHaveTextContent('Ada Sample');
  },
});

export const Waiting = meta.story({ args: { latency: FOREVER }, play: expectSpinner });

export const Failed = meta.story({
  args: { failure: 'server', latency: 0 },
  play: expectText('Try again'),
});

/** `onReset` lets the query run again. */
export const Recovering = meta.story({
  args: { failure: 'once', latency: 0 },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Try again' }));
    await expect(await canvas.findByRole('list')).toHaveTextContent('Ada Sample');
  },
});

export const RetryableLazy = meta.story({
  name: 'retryableLazy',
  ...storyOf('retryableLazy', RetryableLazyDemo),
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Try again' }));
    await expect(await canvas.findByRole('button', { name: 'Reload the page' })).toBeVisible();
  },
});
