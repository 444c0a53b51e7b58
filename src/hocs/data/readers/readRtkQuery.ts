import type { AsyncSource } from '../createAsyncHoc';
import type { SourceState } from '../SourceState';
import { failedPage, type PagedResult } from './failedPage';
import { readHook } from '../../../waits/async/readSource';

interface Result extends PagedResult {
  currentData?: unknown;
  isFetching?: boolean;
}

export function isRtkQuery(source: AsyncSource): boolean {
  return 'currentData' in source;
}

export function readRtkQuery(result: Result, last?: SourceState): SourceState {
  const state = readHook(result, last);
  // `data` may be the last key's, which is only a stand-in while the next one loads.
  const isOver = !!state.error || result.status === 'uninitialized';
  return {
    ...state,
    value: isOver && result.currentData === undefined ? undefined : state.value,
    asking: state.asking || !!result.isFetching,
    retry: failedPage(result) ?? state.retry,
  };
}
