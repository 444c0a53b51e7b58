'use client';

import { compose } from '../../hocs/core/compose';
import { fetchJson } from '../../waits/data/fetchJson';
import { withData } from '../../hocs/data/withData';
import { withError } from '../../hocs/states/withError';
import { withSkeleton } from '../../hocs/states/withSkeleton';
import type { ApiProps } from '../ui/ApiProps';
import { UserList, type User } from './UserList';

const users = withData('users', {
  key: ({ api }: ApiProps) => `${api}/users`,
  load: (url, { signal }) => fetchJson<User[]>(url, { signal }),
  passStates: true,
});

const sample: User[] = [
  'Sample person',
  'Another sample',
  'A third sample person',
  'Last sample',
].map((name, id) => ({ id, name, email: 'sample@example.com', role: 'Sample' }));

/** `UserList` with its data fetched over HTTP, a skeleton for a long wait, and a retry on failure. */
export const LiveUserList = compose(
  users,
  withSkeleton({ sample: { users: sample } }),
  withError,
)(UserList);
