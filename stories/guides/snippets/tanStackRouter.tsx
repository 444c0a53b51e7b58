import { Outlet, useRouterState } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { PageProgress } from '../../../src/waits/page-bar/PageProgress';

// #region root
export function Root(): ReactElement {
  const pending = useRouterState({
    select: ({ status, matches }) =>
      status === 'pending' || matches.some((match) => match.isFetching),
  });
  return (
    <>
      <PageProgress pending={pending} />
      <Outlet />
    </>
  );
}
// #endregion
