import type { AsyncSource } from '../../hocs/data/createAsyncHoc';
import type { SourceState } from '../../hocs/data/SourceState';

function valueOf(source: AsyncSource, last?: SourceState): SourceState['value'] {
  const { data, error, status } = source;
  if (status === 'success' || status === 'fulfilled') return { data };
  if (data === undefined) return undefined;
  // Many hooks start out with `null`.
  const isUnset = data === null && last?.value?.data !== null;
  return isUnset && (error || source.loading || source.isLoading) ? undefined : { data };
}

function isAsking({ loading, isLoading, status }: AsyncSource): boolean | undefined {
  if (loading !== undefined || isLoading !== undefined) return !!(loading || isLoading);
  return status === 'idle' ? false : undefined;
}

/** What any hook says through the fields of `AsyncSource`. Each library's reader starts from this. */
export function readHook(source: AsyncSource, last?: SourceState): SourceState {
  return {
    value: valueOf(source, last),
    error: source.error || undefined,
    asking: isAsking(source),
    key: source.requestKey,
    retry: source.retry ?? source.refetch ?? source.mutate,
  };
}
