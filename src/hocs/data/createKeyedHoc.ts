'use client';

import { useMemo } from 'react';
import type { Inner } from '../core/casts';
import { expectFunction, expectName } from '../core/expectUsage';
import { asyncOptionNames, createAsyncHoc, type LooseOptions } from './createAsyncHoc';
import { stateOf } from './stateOf';
import type { SourceState } from '../../waits/async/useStates';
import type { AsyncState } from '../../waits/data/useLatestAnswer';

/** A data HOC that loads by the `key` option, using the function in the option named `loaderName`. */
export function createKeyedHoc(
  hocName: string,
  name: string,
  useSource: (key: unknown) => AsyncState<unknown>,
  options: LooseOptions & { key?: (props: object) => unknown; load?: unknown; subscribe?: unknown },
  loaderName: 'load' | 'subscribe',
): (Component: Inner) => Inner {
  expectName(hocName, name);
  expectFunction(hocName, `the option \`${loaderName}\``, options?.[loaderName]);
  const { key, ...rest } = options;
  if (key !== undefined) expectFunction(hocName, 'the option `key`', key);
  function useKeyedSource(props: object): SourceState {
    // Memoised, in case `key` returns a new instance on every call.
    return stateOf(useSource(useMemo(() => key?.(props), [props])));
  }
  return createAsyncHoc(
    hocName,
    name,
    useKeyedSource,
    rest,
    [],
    ['key', loaderName, ...asyncOptionNames],
  );
}
