'use client';

import { compose } from '../../hocs/core/compose';
import { fetchJson } from '../../waits/data/fetchJson';
import { withData } from '../../hocs/data/withData';
import { withState } from '../../hocs/props/withState';
import type { ApiProps } from '../ui/ApiProps';
import type { User } from './UserList';
import { UserSearch } from './UserSearch';

const found = withData('users', {
  key: ({ api, query }: ApiProps & { query: string }) =>
    `${api}/users?q=${encodeURIComponent(query)}`,
  load: (url, { signal }) => fetchJson<User[]>(url, { signal }),
  keepMounted: 'live',
});

/** A search whose field and last results stay usable while the next results load or fail. */
export const LiveUserSearch = compose(withState('query', 'setQuery', ''), found)(UserSearch);
