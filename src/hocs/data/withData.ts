'use client';

import { checkArguments } from '../core/expectUsage';
import type { None } from '../../waits/core/None';
import type { AsyncHoc, AsyncOptions, DataControls } from './AsyncOptions';
import type { LooseOptions } from './createAsyncHoc';
import { createKeyedHoc } from './createKeyedHoc';
import { useData, type Load } from '../../waits/data/useData';
import type { AsyncState, KeyIfUsed } from '../../waits/data/useLatestAnswer';

export interface DataOptions<Needs, Key, Value> {
  /** Picks what the request depends on from the props. It is compared by value. Without it, the data loads once. */
  key?: (props: Needs) => Key;
  /** Fetches the data. It gets the key and not the props, so it cannot depend on anything else by mistake. */
  load: Load<Key, Value>;
}

/**
 * Loads data, injects it as the prop `name`, and shows the loading and error states. A new request
 * aborts the previous one. The `props` option also gets `{ reload }` as its third argument.
 *
 * @param name The prop that the component gets the data as.
 * @injects The prop `name`, or what `props` returns. With `passStates`, also `loading`, `error` and
 * `retry`.
 * @needs What `key` reads.
 * @consumes With `passStates`, an outer HOC's `loading`, `error` and `retry`, which it merges with
 * its own.
 */
export function withData<
  Name extends string,
  Value,
  Key = undefined,
  Needs extends object = None,
  Mapped extends object = never,
  OwnProps extends object = None,
  FallbackProps extends object = None,
  ErrorFallbackProps extends object = None,
  Passes extends boolean = false,
>(
  name: Name,
  options: DataOptions<Needs, Key, Value> &
    KeyIfUsed<Key> &
    AsyncOptions<
      NoInfer<Value>,
      Mapped,
      OwnProps,
      FallbackProps,
      ErrorFallbackProps,
      Passes,
      [controls: DataControls]
    >,
): AsyncHoc<
  Record<Name, Value>,
  Mapped,
  Needs & OwnProps,
  FallbackProps,
  ErrorFallbackProps,
  Passes
>;
export function withData(
  name: string,
  options: DataOptions<object, unknown, unknown> & LooseOptions,
  ...extra: []
): unknown {
  checkArguments({ name: 'withData' }, [name, options, ...extra], 2);
  function useSource(key: unknown): AsyncState<unknown> {
    return useData({ key, load: options.load });
  }
  return createKeyedHoc('withData', name, useSource, options, 'load');
}
