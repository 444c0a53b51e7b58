import type { ReactElement } from 'react';
import type { ApiProps } from '../../src/examples/ui/ApiProps';
import { Panel } from '../../src/examples/ui/Panel';
import type { User } from '../../src/examples/user-list/UserList';
import { ArcSpinner } from '../../src/spinners/ArcSpinner';
import { useAsync, type UseAsyncOptions } from '../../src/waits/async/useAsync';
import { fetchJson } from '../../src/waits/data/fetchJson';
import { useData } from '../../src/waits/data/useData';
import { ErrorMessage } from '../../src/waits/error/ErrorMessage';
import { Button } from '../parts/Button';
import { Column } from '../parts/layout';

/**
 * The logic of `Async` with no markup, for a select or a data grid that stays on screen.
 * `useAsync(source, options)` returns `status`, `data`, `error`, `retry`, `retrying`, `isShowing`, which is true
 * while a spinner should show, and `waitReason`: `'slow'`, `'retrying'` or `'offline'`.
 */
export function OwnerSelect({ api, ...options }: ApiProps & UseAsyncOptions): ReactElement {
  const users = useData({ key: `${api}/users`, load: (url) => fetchJson<User[]>(url) });
  const { status, data, error, retry, retrying, isShowing } = useAsync(users, options);
  return (
    <Column>
      <Panel title="Owner">
        <div className="ui-line">
          <select className="ui-input ui-grow" aria-label="Owner" disabled={status !== 'success'}>
            <option value="">Nobody</option>
            {data?.map(({ id, name }) => (
              <option key={id}>{name}</option>
            ))}
          </select>
          {isShowing && <ArcSpinner size={18} label={options.label} />}
          <Button onClick={users.retry}>Refresh</Button>
        </div>
        {!!error && <ErrorMessage error={error} retry={retry} retrying={retrying} />}
      </Panel>
    </Column>
  );
}
