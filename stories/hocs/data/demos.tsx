import { QueryClient, useQuery } from '@tanstack/react-query';
import { useMemo, useState, type ReactElement } from 'react';
import { map, take, timer } from 'rxjs';
import { withMutation, type Mutate } from '../../../src/apollo/withMutation';
import { withQuery } from '../../../src/apollo/withQuery';
import { CREATE_TODO, MY_TODOS } from '../../../src/examples/todos/todoDocuments';
import type { Profile } from '../../../src/examples/profile/ProfileForm';
import type { Todo } from '../../../src/examples/todos/Todos';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import { Panel } from '../../../src/examples/ui/Panel';
import { UserList, type User, type UserListProps } from '../../../src/examples/user-list/UserList';
import type { AsyncOptions } from '../../../src/hocs/data/AsyncOptions';
import type { AsyncSource } from '../../../src/hocs/data/createAsyncHoc';
import { fetchJson } from '../../../src/waits/data/fetchJson';
import { Promised } from '../../../src/hocs/data/Promised';
import { withAsync } from '../../../src/hocs/data/withAsync';
import { withData } from '../../../src/hocs/data/withData';
import { withPromise } from '../../../src/hocs/data/withPromise';
import { withSubscription } from '../../../src/hocs/data/withSubscription';
import type { Timing } from '../../../src/waits/timing/useDelayedLoading';
import { Button } from '../../parts/Button';
import { demo } from '../demo';
import { Meter } from '../parts/Meter';
import { Person } from '../parts/Person';
import { Stat } from '../parts/Stat';

type Shown = Omit<
  AsyncOptions<unknown>,
  'props' | 'passStates' | 'sample' | 'as' | 'empty' | 'isEmpty'
>;

function Team(props: UserListProps): ReactElement {
  return (
    <Panel title="Team">
      <UserList {...props} />
    </Panel>
  );
}

export interface Identified extends ApiProps {
  /** Whose profile to load. */
  id: number;
}

function ProfileCard({ profile }: { profile: Profile }): ReactElement {
  return <Person name={profile.name} detail={profile.title} />;
}

/**
 * Change `id`: the key changes, and the other profile loads. Annotate the parameter of `key`; all
 * other types are inferred.
 */
export const WithDataDemo = demo(
  ({
    fallback,
    errorFallback,
    delay,
    minDuration,
    keepMounted,
    label,
  }: Omit<Shown, 'refreshError' | 'idleFallback'>) => {
    const LiveProfile = withData('profile', {
      key: ({ api, id }: Identified) => `${api}/profile?user=${id}`,
      load: (url, { signal }) => fetchJson<Profile>(url, { signal }),
      fallback,
      errorFallback,
      delay,
      minDuration,
      keepMounted,
      label,
    })(ProfileCard);
    return LiveProfile;
  },
);

export const client = new QueryClient({ defaultOptions: { queries: { retry: false, gcTime: 0 } } });

interface Asking extends ApiProps {
  /** Whether the query asks at all. */
  enabled: boolean;
  /** Part of a name. Another one is another query, with a wait of its own. */
  search: string;
}

/**
 * The results of TanStack Query, SWR, Apollo and RTK Query work as they are. The guide
 * [Data and sessions](?path=/docs/guides-data-and-sessions--docs) says what shows when. Change a
 * control of the backend, and the query refreshes: with a `failure`, that shows what `refreshError` does.
 */
export const WithAsyncDemo = demo(
  ({
    refreshError,
    idleFallback,
    delay,
    minDuration,
  }: Timing & Pick<Shown, 'refreshError' | 'idleFallback'>) => {
    function useUsers({ api, enabled, search }: Asking): AsyncSource & { data?: User[] } {
      const queryFn = (): Promise<User[]> => fetchJson(`${api}/users?q=${search}`);
      return useQuery({ queryKey: [api, enabled && search], queryFn, enabled }, client);
    }

    const LiveTeam = withAsync('users', useUsers, {
      refreshError,
      idleFallback,
      delay,
      minDuration,
    })(Team);
    return LiveTeam;
  },
);

/**
 * The page passes a promise as `value`, and `Stat` gets a number. A promise cannot be asked again, so
 * its error has no retry.
 */
export const WithPromiseDemo = demo(({ delay, minDuration }: Timing) => {
  const PromisedStat = withPromise('value', { delay, minDuration })(Stat);

  function Page({ api }: ApiProps): ReactElement {
    const count = useMemo(
      () => fetchJson<User[]>(`${api}/users`).then((users) => users.length),
      [api],
    );
    return <PromisedStat caption="People in the team" value={count} />;
  }
  return Page;
});

/** One promise goes in, and two props come out. */
export const PromisedDemo = demo(() => {
  const PromisedPerson = Promised(Person);

  function Page({ api, id }: Identified): ReactElement {
    const promise = useMemo(
      () =>
        fetchJson<Profile>(`${api}/profile?user=${id}`).then(({ name, title }) => ({
          name,
          detail: title,
        })),
      [api, id],
    );
    return <PromisedPerson promise={promise} />;
  }
  return Page;
});

export interface Counting {
  /** The key: in how many steps the upload goes. */
  steps: number;
}

/** An RxJS observable reports the progress of an upload. */
export const WithSubscriptionDemo = demo(({ delay, minDuration }: Timing) => {
  const Upload = withSubscription('percent', {
    key: ({ steps }: Counting) => steps,
    subscribe: (steps) =>
      timer(600, 150).pipe(
        take(steps),
        map((step) => Math.round(((step + 1) / steps) * 100)),
      ),
    delay,
    minDuration,
  })(Meter);
  return Upload;
});

interface Skipping {
  /** Whether to ask nothing. */
  skip?: boolean;
}

function TodoList({ todos }: { todos: { myTodos: Todo[] } }): ReactElement {
  return (
    <Panel title="To do" aside={<span className="ui-badge">{todos.myTodos.length} in all</span>}>
      <ul className="ui-list">
        {todos.myTodos.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ul>
    </Panel>
  );
}

/**
 * It needs an `ApolloProvider` further out. The types come from a `TypedDocumentNode`. See
 * [Moving over](?path=/docs/guides-moving-over--docs) for `refetch` and `fetchMore`.
 */
export const WithQueryDemo = demo(
  ({ skip, idleFallback, delay, minDuration }: Timing & Skipping & Pick<Shown, 'idleFallback'>) => {
    const LiveTodos = withQuery('todos', MY_TODOS, { skip, idleFallback, delay, minDuration })(
      TodoList,
    );
    return LiveTodos;
  },
);

interface Adding {
  /** The todo to add. */
  title: string;
  create: Mutate<unknown, { title: string }>;
}

function Suggestion({ title, create }: Adding): ReactElement {
  const [outcome, setOutcome] = useState('Suggested for your list.');
  const add = (): void => {
    setOutcome('Adding…');
    create({ title }).then(
      () => setOutcome('Added.'),
      () => setOutcome('That was not saved.'),
    );
  };
  return (
    <Panel title={title} aside={<Button onClick={add}>Add</Button>}>
      <output className="ui-muted">{outcome}</output>
    </Panel>
  );
}

/** It needs an `ApolloProvider` further out. */
export const WithMutationDemo = demo(() => {
  const LiveSuggestion = withMutation('create', CREATE_TODO)(Suggestion);
  return LiveSuggestion;
});
