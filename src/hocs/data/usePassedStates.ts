'use client';

import type { ReactNode } from 'react';
import { useStable } from '../../waits/core/useStable';
import type { PassedStates } from './AsyncOptions';
import { combine, type States } from '../../waits/async/useStates';

/** Builds the props for `passStates`: this source's state, merged with that from outer HOCs. */
export function usePassedStates(
  outer: Partial<PassedStates>,
  own: States,
  renderIdle: () => ReactNode,
): PassedStates {
  const { loading = false, hasOutdatedData, refreshState, idleContent } = outer;
  const lacksData =
    (outer.error && !refreshState) || (loading && !hasOutdatedData) || idleContent !== undefined;
  const value = lacksData ? undefined : { data: undefined };
  const both = [
    { error: undefined, ...outer, loading, value, retrying: refreshState === 'retrying' },
    own,
  ];
  const all = combine(both);

  // After an error, retry only the sources that failed. Otherwise retry all that are not idle.
  const retries = both.filter((one) => one.retry && (one.error || !all.error));
  const retry = useStable(() => retries.forEach((one) => one.retry?.()));

  const passed: PassedStates = {
    loading: all.loading,
    error: all.error,
    retry: retries.length > 0 ? retry : undefined,
  };
  if (all.value && all.loading) passed.hasOutdatedData = true;
  if (all.loading && all.waitReason) passed.waitReason = all.waitReason;
  if (all.value && all.error) passed.refreshState = all.retrying ? 'retrying' : 'failed';
  if (!all.value && !all.loading && !all.error)
    passed.idleContent = idleContent ?? (own.value ? null : renderIdle());
  return passed;
}
