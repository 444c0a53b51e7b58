// The code on the docs pages of components. It is compiled and shown, but not run.
import { useQuery, useQueryErrorResetBoundary, useSuspenseQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { UserList, type User } from '../../src/examples/user-list/UserList';
import { Async } from '../../src/waits/async/Async';
import { AsyncBoundary } from '../../src/waits/async/AsyncBoundary';
import { useAsync } from '../../src/waits/async/useAsync';
import { fetchJson } from '../../src/waits/data/fetchJson';
import { AutoSkeleton } from '../../src/waits/skeleton/AutoSkeleton';
import { ErrorMessage } from '../../src/waits/error/ErrorMessage';
import { ForceState } from '../../src/waits/inspect/ForceState';
import { Loading } from '../../src/waits/loading/Loading';
import { MeanwhileProvider } from '../../src/waits/provider/MeanwhileProvider';
import { PageProgress } from '../../src/waits/page-bar/PageProgress';
import { PendingButton } from '../../src/waits/button/PendingButton';
import { ArcSpinner } from '../../src/spinners/ArcSpinner';

const usersQuery = { queryKey: ['users'], queryFn: () => fetchJson<User[]>('/api/users') };

const sampleUsers = [1, 2, 3].map((id) => ({
  id,
  name: 'Sample name',
  email: 'name@example.com',
  role: 'Role',
}));

export function AsyncDemo(): ReactElement {
  const query = useQuery(usersQuery);
  return (
    <Async source={query} sample={sampleUsers} empty={<p>Nobody is in this team yet.</p>}>
      {(users) => <UserList users={users} />}
    </Async>
  );
}

function Users(): ReactElement {
  return <UserList users={useSuspenseQuery(usersQuery).data} />;
}

export function AsyncBoundaryDemo(): ReactElement {
  const { reset } = useQueryErrorResetBoundary();
  return (
    <AsyncBoundary sample={<UserList users={sampleUsers} />} onReset={reset}>
      <Users />
    </AsyncBoundary>
  );
}

export function UseAsyncDemo(): ReactElement {
  const { status, data, error, retry, isShowing } = useAsync(useQuery(usersQuery));
  return (
    <>
      <select aria-label="Owner" disabled={status !== 'success'}>
        {data?.map(({ id, name }) => (
          <option key={id}>{name}</option>
        ))}
      </select>
      {isShowing && <ArcSpinner size={18} />}
      {status === 'error' && <ErrorMessage error={error} retry={retry} />}
    </>
  );
}

export function AutoSkeletonDemo({ plan }: { plan?: string }): ReactElement {
  return (
    <AutoSkeleton loading={!plan}>
      <h2 data-skeleton="keep">Your plan</h2>
      <p>{plan ?? 'Some plan, paid by the month'}</p>
    </AutoSkeleton>
  );
}

export function ErrorMessageDemo({ retry }: { retry: () => void }): ReactElement {
  return <ErrorMessage error={new Error('The server did not answer.')} retry={retry} />;
}

export function ForceStateDemo({ children }: { children: ReactNode }): ReactElement {
  return <ForceState state="error">{children}</ForceState>;
}

export function LoadingDemo(): ReactElement {
  return <Loading label="Loading the team" />;
}

const texts = {
  loading: 'Wird geladen',
  retry: 'Noch einmal',
  slow: 'Das dauert länger als sonst.',
};

export function MeanwhileProviderDemo({ children }: { children: ReactNode }): ReactElement {
  return (
    <MeanwhileProvider fallback={<ArcSpinner />} delay={100} texts={texts}>
      {children}
    </MeanwhileProvider>
  );
}

export function PageProgressDemo({ isNavigating }: { isNavigating: boolean }): ReactElement {
  return <PageProgress pending={isNavigating} />;
}

export function PendingButtonDemo({ save }: { save: () => Promise<void> }): ReactElement {
  return (
    <PendingButton onClick={save} pendingLabel="Saving">
      Save changes
    </PendingButton>
  );
}
