'use client';

import { useState } from 'react';
import { isPromise } from '../core/isPromise';
import { sameKey } from '../core/sameKey';
import { useCarried } from '../core/useCarried';
import { useLatest } from '../core/useLatest';
import { rethrowSignal } from '../error/rethrowSignal';
import type { AsyncOptions, PassedStates } from '../../hocs/data/AsyncOptions';
import type { SourceState } from '../../hocs/data/SourceState';

export interface States extends Omit<PassedStates, 'idleContent'> {
  value: SourceState['value'];
}

interface Memory extends SourceState {
  /** Whether `value` has outlived the source's own copy. */
  isKept: boolean;
  /** Whether a request has ended since the last render. */
  hasEnded: boolean;
  /** The value to show, which for live content may be the last key's. */
  shown: SourceState['value'];
}

/** What a source has, together with what it had for the same request and has let go of since. */
function remember(source: SourceState, before: Memory | undefined, isLive: boolean): Memory {
  const { asking, key } = source;
  const last = before?.resets === source.resets ? before : undefined;
  const same = key !== undefined && sameKey(key, last?.key) ? last : undefined;
  const error = source.error || (asking ? same?.error : undefined);
  const isKept =
    !source.value && !!same?.value && !!(asking || error || same.asking || same.isKept);
  const value = isKept ? same?.value : source.value;
  const showsLast = isLive && (!!error || asking !== false);
  const shown = value ?? (showsLast ? last?.shown : undefined);
  return { ...source, value, error, isKept, hasEnded: !!last?.asking && !asking, shown };
}

/** The user's retry. It lasts while its promise is open, or until the source stops asking. */
function useRetry(now: Memory): { retry: () => void; retrying: boolean } {
  const [stage, setStage] = useState<'none' | 'open' | 'sent'>('none');
  if (stage !== 'none' && (!now.error || now.hasEnded)) setStage('none');
  const latest = useLatest(now);

  // A retry that fails shows up as `error`, so its promise only tells when it is over.
  function settle(): void {
    const next = latest.current.asking ? 'sent' : 'none';
    setStage((last) => (last === 'open' ? next : last));
  }
  function retry(): void {
    const result = now.retry?.();
    setStage(isPromise(result) ? 'open' : 'sent');
    if (isPromise(result)) result.then(settle, settle);
  }
  return { retry, retrying: stage === 'open' || (stage === 'sent' && !!now.asking) };
}

/** Which of the five states a source is in. With no value, error or `loading`, it is idle. */
export function useStates(
  source: SourceState,
  { refreshError, keepMounted }: Pick<AsyncOptions<unknown>, 'refreshError' | 'keepMounted'>,
): States {
  const now = useCarried<Memory>((last) => remember(source, last, keepMounted === 'live'));
  rethrowSignal(now.error);
  const { retry, retrying } = useRetry(now);

  const value = now.error && refreshError === 'replace' ? undefined : now.shown;
  // The last key's value must not pass for this one's, so its error is never silent.
  const isHidden = value ? refreshError === 'silent' && !!now.value : retrying;
  const error = isHidden ? undefined : now.error;
  const hasOutdatedData = !!value && !error && (!now.value || !!now.isOutdated);
  const loading = hasOutdatedData || (!value && !error && (retrying || now.asking !== false));
  const isIdle = !value && !error && !loading;
  return {
    value,
    error,
    loading,
    hasOutdatedData,
    retry: now.retry && !isIdle ? retry : undefined,
    refreshState: value && error ? (retrying ? 'retrying' : 'failed') : undefined,
  };
}
