import type { SourceState } from '../../waits/async/useStates';
import type { AsyncState, Outcome } from '../../waits/data/useLatestAnswer';

/** Converts the result of `useData`, `usePromise` or `useSubscription` to a `SourceState`. */
export function stateOf(
  answer: Outcome<unknown> & Partial<Pick<AsyncState<unknown>, 'retry' | 'requestKey'>>,
): SourceState {
  const { status, data, error, loading, retry, requestKey } = answer;
  const value = status === 'success' ? { data } : undefined;
  return { value, error, isRequesting: loading, key: requestKey, retry };
}
