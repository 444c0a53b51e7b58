// The recipes of the guide "Showing a query". src/waits/async/recipes.test.tsx runs each of them.
import { gql, type TypedDocumentNode } from '@apollo/client';
import { useQuery as useApolloQuery } from '@apollo/client/react';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import {
  keepPreviousData,
  useQuery,
  useQueryErrorResetBoundary,
  useSuspenseQuery,
} from '@tanstack/react-query';
import type { ReactElement } from 'react';
import useSWR from 'swr';
import { Async } from '../../../src/waits/async/Async';
import { AsyncBoundary } from '../../../src/waits/async/AsyncBoundary';
import { useAsync } from '../../../src/waits/async/useAsync';
import { fetchJson } from '../../../src/waits/data/fetchJson';
import { useData } from '../../../src/waits/data/useData';
import { ErrorMessage } from '../../../src/waits/error/ErrorMessage';
import type { ErrorMessageProps } from '../../../src/waits/core/Fallback';
import { MeanwhileProvider } from '../../../src/waits/provider/MeanwhileProvider';
import { ArcSpinner } from '../../../src/spinners/ArcSpinner';

interface User {
  id: number;
  name: string;
  email: string;
}

const getUsers = (query = ''): Promise<User[]> => fetchJson(`/api/users${query}`);
const getTeam = (): Promise<{ title: string }> => fetchJson('/api/team');

const translate = (error: unknown): string => `Fehler: ${String(error)}`;

function Names({ users }: { users: Pick<User, 'id' | 'name'>[] }): ReactElement {
  return (
    <ul>
      {users.map(({ id, name }) => (
        <li key={id}>{name}</li>
      ))}
    </ul>
  );
}

// #region tanstack
export function WithTanStackQuery(): ReactElement {
  const query = useQuery({ queryKey: ['users'], queryFn: () => getUsers() });
  return (
    <Async
      source={query}
      sample={[1, 2, 3].map((id) => ({ id, name: 'Sample name' }))}
      empty={<p>No users yet.</p>}
    >
      {(users) => <Names users={users} />}
    </Async>
  );
}
// #endregion

// #region swr
export function WithSwr(): ReactElement {
  const result = useSWR('/api/users', (url) => fetchJson<User[]>(url));
  return <Async source={result}>{(users) => <Names users={users} />}</Async>;
}
// #endregion

const USERS: TypedDocumentNode<{ users: User[] }, Record<string, never>> = gql(
  '{ users { id name email } }',
);

// #region apollo
export function WithApollo(): ReactElement {
  const result = useApolloQuery(USERS);
  return (
    <Async source={result} empty="No users yet." isEmpty={({ users }) => users.length === 0}>
      {({ users }) => <Names users={users} />}
    </Async>
  );
}
// #endregion

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: (build) => ({ users: build.query<User[], void>({ query: () => 'users' }) }),
});

// #region rtk
export function WithRtkQuery(): ReactElement {
  const result = api.useUsersQuery();
  return <Async source={result}>{(users) => <Names users={users} />}</Async>;
}
// #endregion

// #region useData
export function WithUseData({ team = 'design' }: { team?: string }): ReactElement {
  const result = useData({
    key: `/api/users?team=${team}`,
    load: (url, { signal }) => fetchJson<User[]>(url, { signal }),
  });
  return <Async source={result}>{(users) => <Names users={users} />}</Async>;
}
// #endregion

function useLegacyUsers(): {
  users?: User[];
  failure?: unknown;
  busy: boolean;
  reload: () => void;
} {
  const { data, error, loading, retry } = useData({ load: () => getUsers() });
  return { users: data, failure: error, busy: loading, reload: retry };
}

// #region own
export function WithOwnHook(): ReactElement {
  const { users, failure, busy, reload } = useLegacyUsers();
  return (
    <Async source={{ data: users, error: failure, loading: busy, retry: reload }}>
      {(data) => <Names users={data} />}
    </Async>
  );
}
// #endregion

// #region several
export function TeamPage(): ReactElement {
  const teamQuery = useQuery({ queryKey: ['team'], queryFn: getTeam });
  const usersQuery = useQuery({ queryKey: ['users'], queryFn: () => getUsers() });
  return (
    <Async source={[teamQuery, usersQuery]}>
      {([team, users]) => (
        <>
          <h2>{team.title}</h2>
          <Names users={users} />
        </>
      )}
    </Async>
  );
}
// #endregion

// #region table
const sampleRows = [1, 2, 3].map((id) => ({ id, name: 'Sample name', email: 'name@example.com' }));

export function UserTable({ page = 1 }: { page?: number }): ReactElement {
  const query = useQuery({
    queryKey: ['users', page],
    queryFn: () => getUsers(`?page=${page}`),
    placeholderData: keepPreviousData,
  });
  return (
    <table>
      <thead>
        <tr>
          <th>Name</th>
          <th>Email</th>
        </tr>
      </thead>
      <Async
        source={query}
        as="tbody"
        className="striped"
        sample={sampleRows}
        empty="No users yet."
      >
        {(users) =>
          users.map(({ id, name, email }) => (
            <tr key={id}>
              <td>{name}</td>
              <td>{email}</td>
            </tr>
          ))
        }
      </Async>
    </table>
  );
}
// #endregion

// #region select
export function OwnerSelect(): ReactElement {
  const query = useQuery({ queryKey: ['users'], queryFn: () => getUsers() });
  const { status, data, error, retry, isShowing } = useAsync(query);
  return (
    <>
      <select aria-label="Owner" disabled={status !== 'success'}>
        {data?.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      {isShowing && <ArcSpinner size={16} />}
      {status === 'error' && <ErrorMessage error={error} retry={retry} />}
    </>
  );
}
// #endregion

// #region suspense
function Users(): ReactElement {
  const { data } = useSuspenseQuery({ queryKey: ['users'], queryFn: () => getUsers() });
  return <Names users={data} />;
}

export function UsersPage(): ReactElement {
  const { reset } = useQueryErrorResetBoundary();
  return (
    <AsyncBoundary sample={<Names users={[{ id: 1, name: 'Sample name' }]} />} onReset={reset}>
      <Users />
    </AsyncBoundary>
  );
}
// #endregion

// #region spinner
const spinner = (
  <span style={{ display: 'grid', placeItems: 'center', padding: 16 }}>
    <ArcSpinner size={32} />
  </span>
);

export function AppWithArc(): ReactElement {
  return (
    <MeanwhileProvider fallback={spinner}>
      <TeamPage />
    </MeanwhileProvider>
  );
}
// #endregion

// #region provider
const texts = {
  errorTitle: 'Das hat nicht geklappt',
  retry: 'Noch einmal',
  loading: 'Lädt',
  slow: 'Das dauert länger als sonst.',
  retrying: 'Neuer Versuch…',
  offline: 'Keine Verbindung.',
  // The guide "Long waits" lists the others.
};

function TranslatedError({ error, ...rest }: ErrorMessageProps): ReactElement {
  return <ErrorMessage error={translate(error)} {...rest} />;
}

export function App(): ReactElement {
  return (
    <MeanwhileProvider texts={texts} errorFallback={TranslatedError}>
      <TeamPage />
    </MeanwhileProvider>
  );
}
// #endregion

// #region throwOnError
export function DespiteThrowOnError(): ReactElement {
  const query = useQuery({ queryKey: ['users'], queryFn: () => getUsers(), throwOnError: false });
  return <Async source={query}>{(users) => <Names users={users} />}</Async>;
}
// #endregion
