'use client';

import { useWithPrevious } from '../core/useWithPrevious';
import { useStable } from '../core/useStable';
import { useForced } from '../inspect/useForced';
import { useText } from '../provider/useDefaults';
import { useAnnouncement } from '../timing/useAnnouncement';
import { useDelayedLoading, type Timing } from '../timing/useDelayedLoading';
import { useReason, type WaitReason } from '../timing/useWaitReason';
import type { AsyncSources, DataOf } from './AsyncSource';
import { useSource } from './useSource';
import { useStates } from './useStates';

export interface UseAsyncOptions extends Timing {
  /**
   * What you get when a refresh fails: with `'beside'` the data and the error, with `'replace'`
   * only the error, and with `'silent'` only the data.
   * @default 'beside'
   */
  refreshError?: 'beside' | 'replace' | 'silent';
  /**
   * With `'live'`, `data` keeps the previous request's result while the next one loads.
   * @default false
   */
  keepMounted?: 'live' | false;
  /**
   * What screen readers announce when `isShowing` becomes true.
   * @default 'Loading'
   */
  label?: string;
}

/** Checking `status` narrows `data`. After a failed refresh, `'success'` also has an `error`. */
export type AsyncResult<Data> = (
  | { status: 'idle' | 'loading'; data: undefined; error: undefined }
  | { status: 'error'; data: undefined; error: NonNullable<unknown> }
  | { status: 'success'; data: Data; error: unknown }
) & {
  /** Fetches again. After an error, only the failed sources are fetched. The function is stable. */
  retry: () => void;
  /** Whether that retry is in progress. Pass it to `ErrorMessage`. */
  retrying: boolean;
  /** Whether to show a spinner now. It applies `delay` and `minDuration`, so the spinner never flashes. */
  isShowing: boolean;
  /** Why loading is taking long: slow, retrying or offline. Otherwise `undefined`. */
  waitReason: WaitReason | undefined;
};

function sameItems(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  return a.every((item, index) => Object.is(item, b[index]));
}

/**
 * The logic of `Async` as a hook, for a component that stays on screen while it loads, such as a
 * select.
 *
 * @param source What your data hook returns. Pass an array to wait for several.
 */
export function useAsync<Source extends AsyncSources>(
  source: Source,
  options?: UseAsyncOptions,
): AsyncResult<DataOf<Source>>;
export function useAsync(source: AsyncSources, options: UseAsyncOptions = {}): object {
  const states = useStates(useSource(source), options);
  const { value, error, loading, retrying = false } = states;
  const { isLoading: isForced } = useForced();
  const isShowing = useDelayedLoading(loading || retrying, options) || !!isForced;
  const reason = useReason(loading || retrying, states.waitReason);
  const waitReason = isShowing ? reason : undefined;
  useAnnouncement(isShowing, options.label, !error, useText(waitReason));

  // Keep the tuple stable between renders, so that it can be a dependency of an effect.
  const data = useWithPrevious((last) =>
    Array.isArray(source) && sameItems(last, value?.data) ? last : value?.data,
  );
  const retry = useStable(() => states.retry?.());

  const status = value ? 'success' : error ? 'error' : loading ? 'loading' : 'idle';
  return { status, data, error, retry, retrying, isShowing, waitReason };
}
