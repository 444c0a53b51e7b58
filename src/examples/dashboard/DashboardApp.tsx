'use client';

import { fetchJson } from '../../waits/data/fetchJson';
import { withData } from '../../hocs/data/withData';
import type { ApiProps } from '../ui/ApiProps';
import type { Member } from './Dashboard';
import { DashboardRoutes } from './DashboardRoutes';

/**
 * A whole small app. The current user is loaded by `withData`, whose states go to `AuthProvider`.
 * It needs a router and an `AnalyticsProvider` around it.
 */
export const DashboardApp = withData('user', {
  key: ({ api }: ApiProps) => `${api}/session`,
  load: (url, { signal }) => fetchJson<Member | null>(url, { signal }),
  passStates: true,
})(DashboardRoutes);
