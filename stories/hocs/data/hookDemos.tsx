import { useMemo, type ReactElement } from 'react';
import { take, timer } from 'rxjs';
import type { Profile } from '../../../src/examples/profile/ProfileForm';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import type { User } from '../../../src/examples/user-list/UserList';
import { fetchJson } from '../../../src/waits/data/fetchJson';
import { useData } from '../../../src/waits/data/useData';
import { usePromise } from '../../../src/waits/data/usePromise';
import { useSubscription } from '../../../src/waits/data/useSubscription';
import { ErrorMessage } from '../../../src/waits/error/ErrorMessage';
import { Loading } from '../../../src/waits/loading/Loading';
import { Person } from '../parts/Person';
import { Stat } from '../parts/Stat';
import type { Counting, Identified } from './demos';

export function UseDataDemo({ api, id }: Identified): ReactElement {
  const { data, error, retry } = useData({
    key: `${api}/profile?user=${id}`,
    load: (url, { signal }) => fetchJson<Profile>(url, { signal }),
  });
  if (data) return <Person name={data.name} detail={data.title} />;
  return error ? <ErrorMessage error={error} retry={retry} /> : <Loading />;
}

export function UsePromiseDemo({ api }: ApiProps): ReactElement {
  const users = useMemo(() => fetchJson<User[]>(`${api}/users`), [api]);
  const { data, error } = usePromise(users);
  return <Stat caption="People in the team" value={error ? 'Unknown' : (data?.length ?? '…')} />;
}

export function UseSubscriptionDemo({ steps }: Counting): ReactElement {
  const { data } = useSubscription({
    key: steps,
    subscribe: (count) => timer(600, 150).pipe(take(count)),
  });
  return <Stat caption="Parts sent" value={data === undefined ? '…' : `${data + 1} of ${steps}`} />;
}
