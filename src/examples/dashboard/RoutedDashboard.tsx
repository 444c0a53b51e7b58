'use client';

import { useState, type ReactElement } from 'react';
import {
  createBrowserRouter,
  RouterProvider,
  useLoaderData,
  useNavigation,
  type RouteObject,
} from 'react-router';
import { fetchJson } from '../../waits/data/fetchJson';
import { PageProgress } from '../../waits/page-bar/PageProgress';
import type { ApiProps } from '../ui/ApiProps';
import type { User } from '../user-list/UserList';
import { DashboardApp } from './DashboardApp';

export interface RoutedDashboardProps extends ApiProps {
  /** Makes the router. The default keeps the page in the address bar. */
  createRouter?: (routes: RouteObject[]) => ReturnType<typeof createBrowserRouter>;
}

// #region root
function Root({ api }: ApiProps): ReactElement {
  const { state } = useNavigation();
  return (
    <>
      <PageProgress pending={state !== 'idle'} />
      <DashboardApp api={api} team={useLoaderData<User[] | null>() ?? undefined} />
    </>
  );
}
// #endregion

function routeFor(api: string): RouteObject {
  return {
    path: '*',
    element: <Root api={api} />,
    hydrateFallbackElement: <PageProgress pending />,
    // On an error the page fetches the data itself, so that it can show its own message and retry.
    loader: ({ params, request: { signal } }) =>
      params['*'] === 'team' ? fetchJson(`${api}/users`, { signal }).catch(() => null) : null,
  };
}

/**
 * `DashboardApp` on a router that loads a page before it shows it. Meanwhile the last page stays,
 * under a `PageProgress`. It needs an `AnalyticsProvider` around it.
 */
export function RoutedDashboard({
  api,
  createRouter = createBrowserRouter,
}: RoutedDashboardProps): ReactElement {
  const [router] = useState(() => createRouter([routeFor(api)]));
  return <RouterProvider router={router} />;
}
