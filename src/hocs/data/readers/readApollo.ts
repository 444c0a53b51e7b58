import type { AsyncSource } from '../createAsyncHoc';
import type { SourceState } from '../SourceState';
import { readHook } from '../../../waits/async/readSource';

interface Result extends AsyncSource {
  dataState?: string;
  observable?: unknown;
  variables?: unknown;
}

export function isApollo(source: AsyncSource): boolean {
  return 'networkStatus' in source || 'dataState' in source;
}

export function readApollo(result: Result, last?: SourceState): SourceState {
  const state = readHook(result, last);
  return {
    ...state,
    // Partial data does not have the type of the whole.
    value: result.dataState === 'partial' ? undefined : state.value,
    key: state.key ?? (result.observable ? [result.observable, result.variables] : undefined),
  };
}
