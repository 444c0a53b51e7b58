'use client';

import { useState, type ReactElement } from 'react';
import { Navigate, Outlet, Route, Routes, useLocation, useNavigate } from 'react-router';
import { AuthProvider } from '../../hocs/access/AuthProvider';
import { withAuth } from '../../hocs/access/withAuth';
import { compose } from '../../hocs/core/compose';
import type { PassedStates } from '../../hocs/data/AsyncOptions';
import { fetchJson } from '../../waits/data/fetchJson';
import { withHook } from '../../hocs/props/withHook';
import { ErrorMessage } from '../../waits/error/ErrorMessage';
import { withAnalytics } from '../../hocs/telemetry/withAnalytics';
import type { ApiProps } from '../ui/ApiProps';
import { Panel } from '../ui/Panel';
import { LiveUserList } from '../user-list/LiveUserList';
import { UserList, type User } from '../user-list/UserList';
import { Dashboard, type Member } from './Dashboard';
import { Overview } from './Overview';
import { SignIn } from './SignIn';

const path = withHook('path', function usePath() {
  return useLocation().pathname;
});
const navigate = withHook('navigate', useNavigate);

const Frame = compose(
  withAuth<Member>(),
  withAnalytics({ eventName: 'dashboard_viewed' }),
  path,
  navigate,
)(Dashboard);

function Settings(): ReactElement {
  return (
    <Panel title="Settings">
      <p className="ui-muted">Sample workspace, on the free plan.</p>
    </Panel>
  );
}

const AdminSettings = withAuth({
  role: 'admin',
  forbidden: (
    <Panel title="For admins only">
      <p className="ui-muted">Your role cannot open the settings. Ask an admin for access.</p>
    </Panel>
  ),
})(Settings);

export interface DashboardRoutesProps extends ApiProps, PassedStates {
  user?: Member | null;
  /** The people for the Team page, if the router has loaded them. Otherwise that page loads them itself. */
  team?: User[];
}

/** The pages of the dashboard, behind the session that it is given. */
export function DashboardRoutes({
  api,
  user: loadedUser,
  team,
  loading,
  error,
  retry,
}: DashboardRoutesProps): ReactElement {
  const [problem, setProblem] = useState<unknown>();
  // Signing in or out returns the new session, which is used until another one is loaded.
  const [{ user, replaces }, setSession] = useState({ user: loadedUser, replaces: loadedUser });
  if (replaces !== loadedUser) setSession({ user: loadedUser, replaces: loadedUser });

  function changeSession(request: RequestInit): Promise<void> {
    setProblem(undefined);
    return fetchJson<Member | null>(`${api}/session`, request).then(
      (member) => setSession((last) => ({ ...last, user: member })),
      setProblem,
    );
  }
  const signIn = (role: string): Promise<void> =>
    changeSession({
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ role }),
    });

  return (
    <AuthProvider
      user={user}
      loading={loading}
      error={error}
      retry={retry}
      logout={() => changeSession({ method: 'DELETE' })}
      signedOut={<Navigate to="/login" replace />}
    >
      <Routes>
        <Route
          path="login"
          element={user ? <Navigate to="/" replace /> : <SignIn signIn={signIn} />}
        />
        <Route
          element={
            <Frame>
              <Outlet />
            </Frame>
          }
        >
          <Route index element={<Overview />} />
          <Route path="settings" element={<AdminSettings />} />
          <Route
            path="team"
            element={
              <Panel title="Team">
                {team ? <UserList users={team} /> : <LiveUserList api={api} />}
              </Panel>
            }
          />
        </Route>
      </Routes>
      {!!problem && <ErrorMessage error={problem} />}
    </AuthProvider>
  );
}
