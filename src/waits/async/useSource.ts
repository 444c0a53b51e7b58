'use client';

import { useCarried } from '../core/useCarried';
import type { AsyncSource } from '../../hocs/data/createAsyncHoc';
import type { SourceState } from '../../hocs/data/SourceState';
import { isApollo, readApollo } from '../../hocs/data/readers/readApollo';
import { readHook } from './readSource';
import { isRtkQuery, readRtkQuery } from '../../hocs/data/readers/readRtkQuery';
import { isSwr, readSwr } from '../../hocs/data/readers/readSwr';
import { isTanStackQuery, readTanStackQuery } from '../../hocs/data/readers/readTanStackQuery';
import { useFreshness } from '../../hocs/data/readers/useFreshness';
import { useStoreResets } from './useStoreResets';

function readerFor(source: AsyncSource): typeof readHook {
  if (isApollo(source)) return readApollo;
  // Before TanStack Query, some of whose fields it has.
  if (isRtkQuery(source)) return readRtkQuery;
  if (isTanStackQuery(source)) return readTanStackQuery;
  return isSwr(source) ? readSwr : readHook;
}

/** What the result of any data hook comes to, for the `props` that it was called with. */
export function useHookState(source: AsyncSource, props: object): SourceState {
  const state = useCarried<SourceState>((last) => readerFor(source)(source, last));
  const freshness = useFreshness(source, { key: state.key, props });
  const resets = useStoreResets(source);
  return {
    ...state,
    value: freshness === 'none' ? undefined : state.value,
    isOutdated: freshness === 'outdated',
    resets,
  };
}
