import type { ReactElement } from 'react';
import { UserList, type User } from '../../../src/examples/user-list/UserList';
import { fetchJson } from '../../../src/waits/data/fetchJson';
import { useData } from '../../../src/waits/data/useData';
import { withData } from '../../../src/hocs/data/withData';
import { Async } from '../../../src/waits/async/Async';

const load = (team: string, { signal }: { signal: AbortSignal }): Promise<User[]> =>
  fetchJson(`/api/teams/${team}`, { signal });

// #region hoc
export const TeamByHoc = withData('users', { key: ({ team }: { team: string }) => team, load })(
  UserList,
);
// #endregion

// #region hook
export function TeamByHook({ team }: { team: string }): ReactElement {
  const result = useData({ key: team, load });
  return <Async source={result}>{(users) => <UserList users={users} />}</Async>;
}
// #endregion
