'use client';

import { compose } from '../../hocs/core/compose';
import { fetchJson } from '../../hocs/data/fetchJson';
import { withData } from '../../hocs/data/withData';
import { withError } from '../../hocs/states/withError';
import { withLoading } from '../../hocs/states/withLoading';
import type { ApiProps } from '../ui/ApiProps';
import { UserList, type User } from './UserList';

const users = withData('users', {
  key: ({ api }: ApiProps) => `${api}/users`,
  load: (url, { signal }) => fetchJson<User[]>(url, { signal }),
  passStates: true,
});

/** `UserList` with its data fetched over HTTP, a spinner for a long wait, and a retry on failure. */
export const LiveUserList = compose(users, withLoading, withError)(UserList);
