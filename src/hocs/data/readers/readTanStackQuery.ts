import type { AsyncSource } from '../createAsyncHoc';
import type { SourceState } from '../SourceState';
import { failedPage, type PagedResult } from './failedPage';
import { readHook } from '../../../waits/async/readSource';

interface Result extends PagedResult {
  isInitialLoading?: boolean;
  isFetching?: boolean;
  isPaused?: boolean;
  isPlaceholderData?: boolean;
  errorUpdatedAt?: number;
}

interface State extends SourceState {
  /** It tells no key, but the time of a query's last failure tells it from the others. */
  failedAt?: number;
  /** Whether `value` is `placeholderData`, which it drops at a failure. */
  isPlaceholder?: boolean;
}

export function isTanStackQuery(source: AsyncSource): boolean {
  return ['isFetching', 'isPaused', 'isPlaceholderData', 'isInitialLoading'].some(
    (name) => name in source,
  );
}

/** It renders again for each field that was read, so those that change at every poll are only read when they matter. */
export function readTanStackQuery(result: Result, last?: State): State {
  const state = readHook(result, last);
  const hasFailed = !!state.error || !!last?.error;
  const asking =
    (!state.value || hasFailed) &&
    // In version 4, a disabled query has `isLoading` too.
    ((result.isInitialLoading ?? state.asking) || result.isFetching || result.isPaused || false);

  // It drops the error of a query without data whenever it tries again.
  const failedAt = hasFailed ? result.errorUpdatedAt : undefined;
  const isSameFailure = !!failedAt && failedAt === last?.failedAt;
  const error = state.error ?? (asking && isSameFailure ? last?.error : undefined);
  const now = { ...state, error, asking, failedAt, retry: failedPage(result) ?? state.retry };

  const isPlaceholder = !!result.isPlaceholderData;
  if (!error || (state.value && !isPlaceholder)) return { ...now, isPlaceholder };
  // A placeholder that shows outlives the failure. One that does not must not come and go with each attempt.
  const keeps = !!last?.value && (last.isPlaceholder || isPlaceholder);
  return { ...now, value: keeps ? (state.value ?? last.value) : undefined, isPlaceholder: keeps };
}
