import { useState, type ReactElement } from 'react';
import { expect, waitFor } from 'storybook/test';
import preview from '../../.storybook/preview';
import { Panel } from '../../src/examples/ui/Panel';
import { UserList, type User } from '../../src/examples/user-list/UserList';
import { Async, type AsyncProps } from '../../src/waits/async/Async';
import type { AsyncSource } from '../../src/waits/async/AsyncSource';
import { sampleUsers } from '../backend/sampleData';
import { fallbackControl } from '../hocs/fallbackControl';
import {
  errorFallbackControl,
  keepMountedControl,
  timingArgs,
  timingControls,
} from '../hocs/fallbacks';
import { useRequest } from '../hocs/parts/useRequest';
import { codeOf } from '../hocs/sources';
import { Button } from '../parts/Button';
import { choice, textBox } from '../parts/controls';
import { Column } from '../parts/layout';
import { expectSpinner, expectText } from '../parts/waiting';
import { storyOf } from '../hocs/storyOf';
import { UseWaitReasonDemo } from './hookDemos';
import './Async.css';

type Users = AsyncSource & { data?: User[] };
type Props = AsyncProps<Users, 'div' | 'section' | undefined>;

const retry = (): void => {};
const error = new Error('The sample server is taking a nap.');
const SOURCES: Record<string, Users> = {
  loading: { loading: true },
  data: { data: sampleUsers },
  'an empty answer': { data: [] },
  error: { error, retry },
  'data, then an error': { data: sampleUsers, error, retry },
  'data, then another request': { loading: true },
  idle: { loading: false },
};

const sample = sampleUsers.map(({ id }) => ({
  id,
  name: 'Sample name',
  email: 'name@example.com',
  role: 'Role',
}));

/** Shows `source`. For a reload, it has data first. */
function Team({ source, ...props }: Props): ReactElement {
  const isReload = source === SOURCES['data, then another request'];
  const { loading: isEarly } = useRequest(isReload ? 600 : 0);
  return (
    <Column>
      <Panel title="Team">
        <Async source={isReload && isEarly ? { data: sampleUsers } : source} {...props} />
      </Panel>
    </Column>
  );
}

const meta = preview.meta({
  title: 'Waits/Async',
  component: Async,
  parameters: { useIt: false, controls: { sort: 'requiredFirst' } },
  args: {
    source: 'loading' as never,
    children: 'a list of users' as never,
    sample: 'four users' as never,
    empty: '<p>Nobody is in this team yet.</p>',
    isEmpty: 'undefined' as never,
    idleFallback: 'Choose a team.',
    refreshError: 'beside',
    keepMounted: false,
    label: 'Loading the team',
    ...timingArgs,
  },
  argTypes: {
    source: choice(SOURCES),
    children: choice({
      'a list of users': (users: User[]) => <UserList users={users} />,
      'a sentence': (users: User[]) => (
        <p className="ui-muted">{users.length} people are in this team.</p>
      ),
    }),
    sample: choice({ 'four users': sample, 'one user': sample.slice(0, 1), undefined: undefined }),
    empty: choice({
      '<p>Nobody is in this team yet.</p>': <p className="ui-empty">Nobody is in this team yet.</p>,
      undefined: undefined,
      null: null,
    }),
    isEmpty: choice({
      undefined: undefined,
      'fewer than five users': (users: User[]) => users.length < 5,
    }),
    as: choice({ undefined: undefined, div: 'div', section: 'section' }),
    fallback: fallbackControl,
    errorFallback: errorFallbackControl,
    idleFallback: textBox,
    label: textBox,
    refreshError: { control: { type: 'inline-radio' }, options: ['beside', 'replace', 'silent'] },
    keepMounted: keepMountedControl,
    ...timingControls,
  },
  render: (args) => <Team {...(args as Props)} />,
});

/** `source` stands for the result of your query. Choose each of its states. */
export const Playground = meta.story({
  parameters: { docs: codeOf('Async') },
  play: expectSpinner,
});

export const WithData = meta.story({
  args: { source: 'data' as never },
  play: expectText('Ada Sample'),
});

export const Empty = meta.story({
  args: { source: 'an empty answer' as never },
  play: expectText(/Nobody is/),
});

export const Failed = meta.story({
  args: { source: 'error' as never },
  play: expectText(/taking a nap/),
});

/** When a refresh fails, the content stays. */
export const RefreshFailed = meta.story({
  args: { source: 'data, then an error' as never },
  async play({ canvas }) {
    await expect(await canvas.findByRole('alert')).toBeVisible();
    await expect(canvas.getByText('Ada Sample')).toBeVisible();
  },
});

function UserTable({ source }: { source: Users }): ReactElement {
  return (
    <table className="async-table">
      <thead>
        <tr>
          <th>Name</th>
          <th>Role</th>
        </tr>
      </thead>
      <Async
        source={source}
        as="tbody"
        empty={<p className="ui-muted">Nobody is in this team yet.</p>}
      >
        {(users) =>
          users.map(({ id, name, role }) => (
            <tr key={id}>
              <td>{name}</td>
              <td>{role}</td>
            </tr>
          ))
        }
      </Async>
    </table>
  );
}

/** With `as="tbody"`, the spinner, the error and `empty` are each a row across all columns. */
export const InATable = meta.story({
  parameters: { controls: { disable: true } },
  render: () => (
    <div className="async-tables">
      {['data', 'loading', 'error', 'an empty answer'].map((state) => (
        <div key={state} className="ui-panel">
          <UserTable source={SOURCES[state] ?? {}} />
        </div>
      ))}
    </div>
  ),
  play: expectSpinner,
});

/** The last page stays in use while the next one loads, as with `keepPreviousData`. */
export const NextPage = meta.story({
  parameters: { controls: { disable: true } },
  render: function Paged() {
    const [loading, setLoading] = useState(false);
    return (
      <Column>
        <Panel title="Team">
          <Async source={{ data: sampleUsers, loading }}>
            {(users) => <UserList users={users} />}
          </Async>
        </Panel>
        <Button onClick={() => setLoading(!loading)}>
          {loading ? 'Answer' : 'Ask, and get no answer'}
        </Button>
      </Column>
    );
  },
  async play(context) {
    await context.userEvent.click(context.canvas.getByRole('button'));
    await expectSpinner(context);
    await waitFor(() => expect(context.canvas.getByRole('list')).toHaveAttribute('aria-busy'));
  },
});

export const UseWaitReason = meta.story({
  name: 'useWaitReason',
  ...storyOf('useWaitReason', UseWaitReasonDemo),
  play: expectText(/once you are online/),
});
