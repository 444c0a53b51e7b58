import type { AsyncState, Outcome } from '../../waits/data/useLatestAnswer';

/** Where a source of data stands. It is all that a data HOC knows of one, whoever wrote it. */
export interface SourceState {
  /** Boxed, because `undefined` can be a result. */
  value?: { data: unknown };
  error?: unknown;
  /** Whether a request is under way or paused. `undefined` if the source does not say. */
  asking?: boolean;
  /** What it is asking for. While this keeps its value, a value or an error that it drops is kept for it. */
  key?: unknown;
  /** Asks again. */
  retry?: () => unknown;
  /** Whether `value` only stands in for what is being loaded. */
  isOutdated?: boolean;
  /** When this changes, nothing from before is kept. */
  resets?: number;
}

/** The state of `useData`, `usePromise` or `useSubscription`. */
export function stateOf(
  answer: Outcome<unknown> & Partial<Pick<AsyncState<unknown>, 'retry' | 'requestKey'>>,
): SourceState {
  const { status, data, error, loading, retry, requestKey } = answer;
  const value = status === 'success' ? { data } : undefined;
  return { value, error, asking: loading, key: requestKey, retry };
}
