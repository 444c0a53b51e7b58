import type { ReactElement } from 'react';
import { UserList, type User } from '../../../src/examples/user-list/UserList';
import { fetchJson } from '../../../src/waits/data/fetchJson';
import { useData } from '../../../src/waits/data/useData';
import { withData } from '../../../src/hocs/data/withData';
import { ErrorMessage } from '../../../src/waits/error/ErrorMessage';
import { LoadingGate } from '../../../src/waits/loading/LoadingGate';

const load = (team: string, { signal }: { signal: AbortSignal }): Promise<User[]> =>
  fetchJson(`/api/teams/${team}`, { signal });

// #region hoc
export const TeamByHoc = withData('users', { key: ({ team }: { team: string }) => team, load })(
  UserList,
);
// #endregion

// #region hook
export function TeamByHook({ team }: { team: string }): ReactElement {
  const { status, loading, data, error, retry } = useData({ key: team, load });
  return (
    <LoadingGate loading={loading}>
      {status === 'error' && <ErrorMessage error={error} retry={retry} />}
      {status === 'success' && <UserList users={data} />}
    </LoadingGate>
  );
}
// #endregion
