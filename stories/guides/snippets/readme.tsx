import { UserList, type User } from '../../../src/examples/user-list/UserList';
import { fetchJson } from '../../../src/hocs/data/fetchJson';
import { withData } from '../../../src/hocs/data/withData';

const LiveUserList = withData('users', {
  key: ({ team }: { team: string }) => team,
  load: (team, { signal }) => fetchJson<User[]>(`/api/teams/${team}`, { signal }),
})(UserList);

export const page = <LiveUserList team="design" />;
