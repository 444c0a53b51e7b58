'use client';

import { useCarried } from '../core/useCarried';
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
   * What becomes of an error while there is still data. With `'beside'` you get both, with
   * `'replace'` only the error, and with `'silent'` only the data.
   * @default 'beside'
   */
  refreshError?: 'beside' | 'replace' | 'silent';
  /**
   * With `'live'`, `data` stays the last request's while the next one loads.
   * @default false
   */
  keepMounted?: 'live' | false;
  /**
   * What screen readers hear when `isShowing` becomes true.
   * @default 'Loading'
   */
  label?: string;
}

/** Checking `status` narrows `data`. After a refresh has failed, `'success'` has an `error` too. */
export type AsyncResult<Data> = (
  | { status: 'idle' | 'loading'; data: undefined; error: undefined }
  | { status: 'error'; data: undefined; error: NonNullable<unknown> }
  | { status: 'success'; data: Data; error: unknown }
) & {
  /** Asks again: after a failure, only for what failed. It keeps its identity. */
  retry: () => void;
  /** Whether that retry is under way, for `ErrorMessage`. */
  retrying: boolean;
  /** Whether a spinner should show now: not for a short wait, and never for just a flash. */
  isShowing: boolean;
  /** Why the wait that shows goes on, or `undefined` while it is an ordinary one. */
  waitReason: WaitReason | undefined;
};

function sameItems(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  return a.every((item, index) => Object.is(item, b[index]));
}

/**
 * The logic of `Async` with no markup, for a select or a data grid that stays on screen.
 *
 * @param source The result of a data hook, or an array of results to wait for together.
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

  // The tuple of several sources keeps its identity, so that it can be a dependency of an effect.
  const data = useCarried((last) =>
    Array.isArray(source) && sameItems(last, value?.data) ? last : value?.data,
  );
  const retry = useStable(() => states.retry?.());

  const status = value ? 'success' : error ? 'error' : loading ? 'loading' : 'idle';
  return { status, data, error, retry, retrying, isShowing, waitReason };
}
