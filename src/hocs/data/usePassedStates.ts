'use client';

import type { ReactNode } from 'react';
import { useStable } from '../core/useStable';
import type { PassedStates } from './AsyncOptions';
import type { States } from '../../waits/async/useStates';

/** What `passStates` hands on: the states of one source, merged with those from further out. */
export function usePassedStates(
  outer: Partial<PassedStates>,
  own: States,
  renderIdle: () => ReactNode,
): PassedStates {
  const both = [outer, own];
  // What leaves nothing to show comes first: a failure, then a wait, then a source that is idle.
  const failure = both.find((from) => from.error && !from.refreshState)?.error;
  const isEmpty = !failure && both.some((from) => from.loading && !from.hasOutdatedData);
  const isIdle = !failure && !isEmpty && (!own.value || outer.idleContent !== undefined);
  const hasAll = !failure && !isEmpty && !isIdle;
  const isOutdated = hasAll && both.some((from) => from.hasOutdatedData);
  const error = failure ?? (hasAll ? both.find((from) => from.error)?.error : undefined);

  // After a failure only the sources that failed are asked again, and otherwise all that are not idle.
  const retries = both.filter((from) => from.retry && (from.error || !error));
  const retry = useStable(() => retries.forEach((from) => from.retry?.()));
  const canRetry = retries.length > 0;

  const passed: PassedStates = {
    loading: isEmpty || isOutdated,
    error,
    retry: canRetry ? retry : undefined,
  };
  if (isOutdated) passed.hasOutdatedData = true;
  if (isIdle) passed.idleContent = outer.idleContent ?? (own.value ? null : renderIdle());
  if (hasAll && error) {
    const retrying = canRetry && retries.every((from) => from.refreshState === 'retrying');
    passed.refreshState = retrying ? 'retrying' : 'failed';
  }
  return passed;
}
