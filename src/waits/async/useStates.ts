'use client';

import { useState } from 'react';
import type { ErrorMessageProps } from '../core/Fallback';
import { isPromise } from '../core/isPromise';
import { claimRetry, isOffline, useReconnect } from '../core/network';
import { sameKey } from '../core/sameKey';
import { useWithPrevious } from '../core/useWithPrevious';
import { useLatest } from '../core/useLatest';
import { rethrowSignal } from '../error/rethrowSignal';
import { useForced, type Forced } from '../inspect/useForced';
import type { WaitReason } from '../timing/useWaitReason';

/** A data hook's result, in a form that is the same for every library. */
export interface SourceState {
  /** Wrapped in an object, because the data itself can be `undefined`. */
  value?: { data: unknown };
  error?: unknown;
  /** Whether a request is in flight or paused. `undefined` if the hook does not say. */
  isRequesting?: boolean;
  /** While this stays the same, we keep data or an error that the hook drops during a refetch. */
  key?: unknown;
  retry?: () => unknown;
  /** Whether `retry` may write something. If so, only the user may trigger it. */
  isAction?: boolean;
  waitReason?: WaitReason;
  /** Whether `value` is from an earlier request, and whether the library marks it as a placeholder. */
  isOutdated?: boolean;
  isPlaceholder?: boolean;
  /** When this changes, everything that was remembered is dropped. */
  resets?: number;
}

/** What to render. With no value, no error and no `loading`, the source is idle. */
export interface States extends Pick<SourceState, 'value' | 'waitReason'>, ErrorMessageProps {
  loading: boolean;
  /** Whether `value` is old or placeholder data, and not this request's result. */
  isProvisional?: boolean;
}

type StatesOptions = { refreshError?: string; keepMounted?: boolean | 'live' };

interface Memory extends SourceState {
  isKept: boolean;
  hasEnded: boolean;
  failedOffline: boolean;
  shown: SourceState['value'];
}

/** Adds back what a hook drops while it refetches. With `isLive`, the previous key's data stays `shown`. */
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
  const isProvisional = isOutdated || !!now.isPlaceholder;
  const retrying = isRetrying && !!now.error;
  // `'silent'` never hides an error over old data, or the user would take that data for the result.
  const isHidden = value ? refreshError === 'silent' && !isProvisional : retrying;
  const error = isHidden ? undefined : now.error;
  const loading = !error && (value ? isOutdated : retrying || now.isRequesting !== false);
  const waitReason = loading ? (now.waitReason ?? (retrying ? 'retrying' : undefined)) : undefined;
  return { value, error, loading, retrying, isProvisional, waitReason };
}

/** Applies `ForceState`. With `keepMounted: 'live'`, the content stays, as it would in a real load. */
function force(states: States, { isLoading, error, toEmpty }: Forced, isLive: boolean): States {
  const { value } = states;
  if (toEmpty && value) return { value: { data: toEmpty(value.data) }, error, loading: false };
  if (!isLoading && !error) return states;
  return { value: isLive ? value : undefined, error, loading: !error, isProvisional: true };
}

/** Combines several sources. Among those with no data, an error wins over loading, and loading over idle. */
export function combine(all: States[]): States {
  const missing = all.filter(({ value }) => !value);
  const deciding = missing.length > 0 ? missing : all;
  const failed = deciding.filter(({ error }) => error);
  const loading = deciding.some((one) => one.loading) && !missing.some(({ error }) => error);
  const value = missing.length > 0 ? undefined : { data: all.map((one) => one.value?.data) };
  const retrying = !!value && failed.length > 0 && failed.every((one) => one.retrying);
  const isProvisional = all.some((one) => one.isProvisional);
  const waitReason = deciding.find((one) => one.waitReason)?.waitReason;
  return { value, error: failed[0]?.error, loading, retrying, isProvisional, waitReason };
}

/** Decides whether to show content, a spinner, an error or nothing. `Async` and every data HOC use it. */
export function useStates(source: SourceState | SourceState[], options: StatesOptions): States {
  const [forced, isLive] = [useForced(), options.keepMounted === 'live'];
  const now = useWithPrevious<Memory[]>((last) =>
    [source].flat().map((one, at) => remember(one, last?.[at], isLive)),
  );
  const failed = now.filter(({ error }) => error);
  failed.forEach(({ error }) => rethrowSignal(error));

  // A retry is `'open'` until its promise settles, and then `'sent'` until the source stops
  // fetching.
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
  // Retry when the network is back, unless the data library has already done so.
  const offline = failed.filter((one) => one.failedOffline && !one.isAction);
  useReconnect(offline.length > 0, () =>
    retryEach(offline.filter((one) => !one.isRequesting && claimRetry(one.retry))),
  );

  const isRetrying = stage === 'open' || (stage === 'sent' && isRequesting);
  const each = now.map((one) => force(statesOf(one, isRetrying, options), forced, isLive));
  const states = (!Array.isArray(source) && each[0]) || combine(each);
  return { ...states, retry: active.some((one) => one.retry) ? retry : undefined };
}
