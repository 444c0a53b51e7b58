// What the stories of single moments show.
import { QueryClient, useQuery } from '@tanstack/react-query';
import { Fragment, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { Panel } from '../../src/examples/ui/Panel';
import { UserList, type User } from '../../src/examples/user-list/UserList';
import { Authorized } from '../../src/hocs/access/Authorized';
import { AuthProvider } from '../../src/hocs/access/AuthProvider';
import { Async } from '../../src/waits/async/Async';
import { PendingButton } from '../../src/waits/button/PendingButton';
import { useData } from '../../src/waits/data/useData';
import { sampleUsers } from '../backend/sampleData';
import { Button } from '../parts/Button';
import { Column } from '../parts/layout';
import './Async.css';

export const never = (): Promise<never> => new Promise(() => {});

export const after = (ms: number) => (): Promise<User[]> =>
  navigator.onLine
    ? new Promise((resolve) => setTimeout(resolve, ms, sampleUsers))
    : Promise.reject(new TypeError('Failed to fetch'));

/** As far as the page's scripts can tell. */
function setOffline(isOffline: boolean): void {
  if (isOffline) Object.defineProperty(navigator, 'onLine', { value: false, configurable: true });
  else Reflect.deleteProperty(navigator, 'onLine');
  dispatchEvent(new Event(isOffline ? 'offline' : 'online'));
}

function NetworkSwitch(): ReactElement {
  useEffect(() => () => setOffline(false), []);
  return (
    <label className="ui-line">
      <input type="checkbox" onChange={({ target }) => setOffline(target.checked)} />
      Go offline
    </label>
  );
}

export function Scene({
  hasNetwork,
  children,
}: {
  hasNetwork?: boolean;
  children: ReactNode;
}): ReactElement {
  const [run, setRun] = useState(0);
  return (
    <Column>
      <Fragment key={run}>{children}</Fragment>
      <div className="ui-line">
        <Button onClick={() => setRun(run + 1)}>Start again</Button>
        {hasNetwork && <NetworkSwitch />}
      </div>
    </Column>
  );
}

const list = (users: User[]): ReactElement => <UserList users={users} />;

export function Team({ load }: { load: () => Promise<User[]> }): ReactElement {
  return (
    <Panel title="Team">
      <Async source={useData({ load })} sample={sampleUsers}>
        {list}
      </Async>
    </Panel>
  );
}

export function RetryingTeam(): ReactElement {
  const [client] = useState(() => new QueryClient());
  const queryFn = (): Promise<User[]> =>
    Promise.reject(new Error('The sample server is taking a nap.'));
  const query = useQuery({ queryKey: [], queryFn, retry: true }, client);
  return (
    <Panel title="Team">
      <Async source={query}>{list}</Async>
    </Panel>
  );
}

export function TightPlaces(): ReactElement {
  const source = useData<unknown>({ load: never });
  return (
    <>
      <div className="ui-panel">
        <table className="async-table">
          <thead>
            <tr>
              <th>Name</th>
              <th>Role</th>
            </tr>
          </thead>
          <Async source={source} as="tbody" sample={[]}>
            {() =>
              sampleUsers.slice(0, 3).map(({ id, name, role }) => (
                <tr key={id}>
                  <td>{name}</td>
                  <td>{role}</td>
                </tr>
              ))
            }
          </Async>
        </table>
      </div>
      <div className="async-tiles">
        <Async source={source} as="div" className="ui-panel">
          {() => null}
        </Async>
        <Async source={source} as="div" className="ui-panel">
          {() => null}
        </Async>
      </div>
    </>
  );
}

/** The session takes 600 ms, and then the data takes as long as `load`. */
export function Chain({ load }: { load: () => Promise<User[]> }): ReactElement {
  const session = useData({ load: after(600) });
  return (
    <Panel title="Team">
      <AuthProvider user={session.data?.[0]} loading={session.loading}>
        <Authorized>
          <Users load={load} />
        </Authorized>
      </AuthProvider>
    </Panel>
  );
}

function Users({ load }: { load: () => Promise<User[]> }): ReactElement {
  return <Async source={useData({ load })}>{list}</Async>;
}

/** It catches a failure, to tell of it, so it passes the outcome itself. */
export function Save({ work }: { work: () => Promise<unknown> }): ReactElement {
  const [problem, setProblem] = useState('');
  async function save(): Promise<void> {
    setProblem('');
    await work().catch((error: Error) => setProblem(error.message));
  }
  return (
    <div className="ui-panel">
      <div className="ui-line">
        <PendingButton
          className="ui-button"
          data-primary
          onClick={save}
          showOutcome={problem ? 'error' : true}
        >
          Save changes
        </PendingButton>
        <p className="ui-problem" role="alert">
          {problem}
        </p>
      </div>
    </div>
  );
}
