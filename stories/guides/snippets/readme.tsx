import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { UserList, type User } from '../../../src/examples/user-list/UserList';
import { withAsync } from '../../../src/hocs/data/withAsync';

declare function getUsers(team: string): Promise<User[]>;

function useUsers({ team }: { team: string }): UseQueryResult<User[]> {
  return useQuery({ queryKey: ['users', team], queryFn: () => getUsers(team) });
}

const LiveUserList = withAsync('users', useUsers, {
  sample: [1, 2, 3].map((id) => ({ id, name: 'Sample name', email: 'a@b.example', role: 'Role' })),
})(UserList);

export const page = <LiveUserList team="design" />;
