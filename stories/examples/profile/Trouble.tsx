import { QueryClient, QueryClientProvider, useIsFetching, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Panel } from '../../../src/examples/ui/Panel';
import { AuthProvider } from '../../../src/hocs/access/AuthProvider';
import { fetchJson } from '../../../src/waits/data/fetchJson';
import { ArcSpinner } from '../../../src/spinners/ArcSpinner';
import { backendAt } from '../../backend/openBackend';
import { useRefreshOnChange } from '../../backend/useRefreshOnChange';
import './Trouble.css';

interface Props {
  api: string;
  children: ReactNode;
}

function Action({
  busy,
  onClick,
  children,
}: {
  busy?: boolean;
  onClick: () => unknown;
  children: string;
}): ReactElement {
  return (
    <button type="button" className="ui-button" aria-busy={busy} onClick={() => onClick()}>
      {children}
      {busy && <ArcSpinner size={14} decorative />}
    </button>
  );
}

/** An app around a form, with its session, and controls for all that can happen to the two. */
export function Trouble({ api, children }: Props): ReactElement {
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry: false } } }),
  );
  const session = useQuery(
    { queryKey: ['me'], queryFn: () => fetchJson<{ id: number }>(`${api}/me`) },
    client,
  );
  const refreshing = useIsFetching({ queryKey: ['profile'] }, client) > 0;
  const refresh = (): Promise<void> =>
    client.refetchQueries({ queryKey: ['profile'], type: 'active' });
  useRefreshOnChange(api, () => (session.isSuccess ? refresh() : session.refetch()));

  const outage = (request: string, label: string): ReactElement => (
    <label className="ui-line">
      <input
        type="checkbox"
        onChange={({ target }) => backendAt(api).down[target.checked ? 'add' : 'delete'](request)}
      />
      {label}
    </label>
  );
  function switchUser(): unknown {
    const { data } = backendAt(api);
    data.me = (data.me % data.profiles.length) + 1;
    return session.refetch();
  }

  return (
    <div className="trouble">
      <QueryClientProvider client={client}>
        <AuthProvider
          user={session.data}
          loading={session.isFetching}
          error={session.error}
          retry={() => void session.refetch()}
        >
          <Panel title="Your profile">{children}</Panel>
        </AuthProvider>
      </QueryClientProvider>
      <div className="trouble-controls">
        <p className="ui-muted">Type, then try to lose the text.</p>
        <fieldset>
          <legend>The data</legend>
          <Action busy={refreshing} onClick={refresh}>
            Refresh now
          </Action>
          {outage('GET profile', 'Refreshes fail')}
        </fieldset>
        <fieldset>
          <legend>The session</legend>
          <Action busy={session.isFetching} onClick={session.refetch}>
            Check again
          </Action>
          <Action onClick={switchUser}>Switch user</Action>
          {outage('GET me', 'Checks fail')}
        </fieldset>
      </div>
    </div>
  );
}
