import type { AsyncSource } from '../createAsyncHoc';
import type { SourceState } from '../SourceState';
import { readHook } from '../../../waits/async/readSource';

export function isSwr(source: AsyncSource): boolean {
  return 'isValidating' in source;
}

/** It renders again for each field that was read, so `isValidating` is only read when it matters. */
export function readSwr(
  result: AsyncSource & { isValidating?: boolean },
  last?: SourceState,
): SourceState {
  const state = readHook(result, last);
  const matters = !state.value || !!state.error || !!last?.error;
  return { ...state, asking: matters && (state.asking || !!result.isValidating) };
}
