import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { UserList, type User } from '../../../src/examples/user-list/UserList';
import { Async } from '../../../src/waits/async/Async';
import { withAsync } from '../../../src/hocs/data/withAsync';
import { ArcSpinner } from '../../../src/spinners/ArcSpinner';
import { MeanwhileProvider } from '../../../src/waits/provider/MeanwhileProvider';

declare function getUsers(team: string): Promise<User[]>;

const sample = [1, 2, 3].map((id) => ({ id, name: 'Sample name', email: 'a@b.c', role: 'Role' }));

export function Team({ team }: { team: string }): ReactElement {
  const query = useQuery({ queryKey: ['users', team], queryFn: () => getUsers(team) });
  return (
    <Async source={query} sample={sample} empty={<p>Nobody is in this team yet.</p>}>
      {(users) => <UserList users={users} />}
    </Async>
  );
}

function useUsers({ team }: { team: string }): UseQueryResult<User[]> {
  return useQuery({ queryKey: ['users', team], queryFn: () => getUsers(team) });
}

export const TeamList = withAsync('users', useUsers, { sample })(UserList);

const spinner = (
  <span style={{ display: 'grid', placeItems: 'center', padding: 16 }}>
    <ArcSpinner size={32} />
  </span>
);

export function Providers({ children }: { children: ReactNode }): ReactElement {
  return <MeanwhileProvider fallback={spinner}>{children}</MeanwhileProvider>;
}
