'use client';

import { useState } from 'react';
import type { ErrorMessageProps } from '../core/Fallback';
import { isPromise } from '../core/isPromise';
import { claimRetry, isOffline, useReconnect } from '../core/network';
import { sameKey } from '../core/sameKey';
import { useCarried } from '../core/useCarried';
import { useLatest } from '../core/useLatest';
import { rethrowSignal } from '../error/rethrowSignal';
import { useForced, type Forced } from '../inspect/useForced';
import type { WaitReason } from '../timing/useWaitReason';

/** What a source says now, in the same words for every data library. */
export interface SourceState {
  /** Boxed, because `undefined` can be a result. */
  value?: { data: unknown };
  error?: unknown;
  /** Whether a request is under way or paused. `undefined` if the source does not say. */
  isRequesting?: boolean;
  /** While this keeps its value, data or an error that the source drops are kept for it. */
  key?: unknown;
  retry?: () => unknown;
  /** Whether `retry` may change something, so that only the user may call it. */
  isAction?: boolean;
  waitReason?: WaitReason;
  /** Whether `value` belongs to an earlier request, and whether the library itself says so. */
  isOutdated?: boolean;
  isPlaceholder?: boolean;
  /** When this changes, nothing from before is kept. */
  resets?: number;
}

/** What to show. With no value, error or `loading`, the source is idle. */
export interface States extends Pick<SourceState, 'value' | 'waitReason'>, ErrorMessageProps {
  loading: boolean;
  /** Whether `value` only stands in for the answer. */
  isStandIn?: boolean;
}

type StatesOptions = { refreshError?: string; keepMounted?: boolean | 'live' };

interface Memory extends SourceState {
  isKept: boolean;
  hasEnded: boolean;
  failedOffline: boolean;
  shown: SourceState['value'];
}

/** What a source has, plus what it has dropped since. Live content is `shown` the last key's value. */
function remember(source: SourceState, before: Memory | undefined, isLive: boolean): Memory {
  const { isRequesting, key } = source;
  const last = before?.resets === source.resets ? before : undefined;
  const same = key !== undefined && sameKey(key, last?.key) ? last : undefined;
  const error = source.error || (isRequesting ? same?.error : undefined);
  const isUnderWay = isRequesting || error || same?.isRequesting || same?.isKept;
  const isKept = !source.value && !!same?.value && !!isUnderWay;
  const value = isKept ? same?.value : source.value;
  const shown = value ?? (isLive && (error || isRequesting !== false) ? last?.shown : undefined);
  const hasEnded = !!last?.isRequesting && !isRequesting;
  const isSameFailure = !hasEnded && sameKey(error, last?.error);
  const failedOffline = !!error && (isSameFailure ? !!last?.failedOffline : isOffline());
  return { ...source, value, error, isKept, hasEnded, failedOffline, shown };
}

function statesOf(now: Memory, isRetrying: boolean, { refreshError }: StatesOptions): States {
  const value = now.error && refreshError === 'replace' ? undefined : now.shown;
  const isOutdated = !now.value || !!now.isOutdated;
  const isStandIn = isOutdated || !!now.isPlaceholder;
  const retrying = isRetrying && !!now.error;
  // Another request's data must not pass for the answer, so its error is never silent.
  const isHidden = value ? refreshError === 'silent' && !isStandIn : retrying;
  const error = isHidden ? undefined : now.error;
  const loading = !error && (value ? isOutdated : retrying || now.isRequesting !== false);
  const waitReason = loading ? (now.waitReason ?? (retrying ? 'retrying' : undefined)) : undefined;
  return { value, error, loading, retrying, isStandIn, waitReason };
}

/** The states as `ForceState` wants them. Live content stays, as it would in a real wait. */
function force(states: States, { isLoading, error, toEmpty }: Forced, isLive: boolean): States {
  const { value } = states;
  if (toEmpty && value) return { value: { data: toEmpty(value.data) }, error, loading: false };
  if (!isLoading && !error) return states;
  return { value: isLive ? value : undefined, error, loading: !error, isStandIn: true };
}

/** Several sources as one. What leaves nothing to show comes first: a failure, then a wait, then an idle source. */
export function combine(all: States[]): States {
  const missing = all.filter(({ value }) => !value);
  const deciding = missing.length > 0 ? missing : all;
  const failed = deciding.filter(({ error }) => error);
  const loading = deciding.some((one) => one.loading) && !missing.some(({ error }) => error);
  const value = missing.length > 0 ? undefined : { data: all.map((one) => one.value?.data) };
  const retrying = !!value && failed.length > 0 && failed.every((one) => one.retrying);
  const isStandIn = all.some((one) => one.isStandIn);
  const waitReason = deciding.find((one) => one.waitReason)?.waitReason;
  return { value, error: failed[0]?.error, loading, retrying, isStandIn, waitReason };
}

/** Decides between content, a wait, an error and nothing. `Async`, `useAsync` and every data HOC call this. */
export function useStates(source: SourceState | SourceState[], options: StatesOptions): States {
  const [forced, isLive] = [useForced(), options.keepMounted === 'live'];
  const now = useCarried<Memory[]>((last) =>
    [source].flat().map((one, at) => remember(one, last?.[at], isLive)),
  );
  const failed = now.filter(({ error }) => error);
  failed.forEach(({ error }) => rethrowSignal(error));

  // The user's retry lasts while its promise is open, or until the source stops requesting.
  const [stage, setStage] = useState<'open' | 'sent'>();
  if (stage && (failed.length === 0 || failed.some((one) => one.hasEnded))) setStage(undefined);
  const isRequesting = failed.some((one) => one.isRequesting);
  const latest = useLatest(isRequesting);
  const settle = (): void =>
    setStage((last) => (last !== 'open' ? last : latest.current ? 'sent' : undefined));
  const active =
    failed.length > 0 ? failed : now.filter((one) => one.shown || one.isRequesting !== false);
  function retryEach(sources: Memory[]): void {
    const promises = sources.map((one) => one.retry?.()).filter(isPromise);
    setStage(promises.length > 0 ? 'open' : 'sent');
    if (promises.length > 0) void Promise.allSettled(promises).then(settle);
  }
  const retry = (): void => retryEach(active);
  // One that is requesting by then has been started by its own library.
  const offline = failed.filter((one) => one.failedOffline && !one.isAction);
  useReconnect(offline.length > 0, () =>
    retryEach(offline.filter((one) => !one.isRequesting && claimRetry(one.retry))),
  );

  const isRetrying = stage === 'open' || (stage === 'sent' && isRequesting);
  const each = now.map((one) => force(statesOf(one, isRetrying, options), forced, isLive));
  const states = (!Array.isArray(source) && each[0]) || combine(each);
  return { ...states, retry: active.some((one) => one.retry) ? retry : undefined };
}
