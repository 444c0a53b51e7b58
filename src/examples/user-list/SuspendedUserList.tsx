'use client';

import { useQueryErrorResetBoundary, useSuspenseQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { compose } from '../../hocs/core/compose';
import { fetchJson } from '../../waits/data/fetchJson';
import { withHook } from '../../hocs/props/withHook';
import { withErrorBoundary } from '../../hocs/states/withErrorBoundary';
import { withSuspense } from '../../hocs/states/withSuspense';
import type { ApiProps } from '../ui/ApiProps';
import { UserList, type User } from './UserList';

function Team({ api }: ApiProps): ReactElement {
  const { data } = useSuspenseQuery({
    queryKey: [api, 'users'],
    queryFn: () => fetchJson<User[]>(`${api}/users`),
    retry: false,
  });
  return <UserList users={data} />;
}

const sample: User[] = [
  'Sample person',
  'Another sample',
  'A third sample person',
  'Last sample',
].map((name, id) => ({ id, name, email: 'sample@example.com', role: 'Sample' }));

const GuardedTeam = compose(
  withHook('queries', useQueryErrorResetBoundary),
  // Without this reset, a retry would only throw the same error again.
  withErrorBoundary({
    onReset: ({ queries }: { queries: { reset: () => void } }) => queries.reset(),
  }),
  // An element, since `Team` suspends whatever its props.
  withSuspense({ sample: <UserList users={sample} /> }),
)(Team);

/**
 * `UserList` on TanStack's `useSuspenseQuery`, with a skeleton, an error and a retry. It needs a
 * `QueryClientProvider` around it.
 */
export function SuspendedUserList({ api }: ApiProps): ReactElement {
  return <GuardedTeam api={api} />;
}
