'use client';

import { checkArguments } from '../core/expectUsage';
import type { None } from '../../waits/core/None';
import type { AsyncHoc, AsyncOptions } from './AsyncOptions';
import type { LooseOptions } from './createAsyncHoc';
import { createKeyedHoc } from './createKeyedHoc';
import type { AsyncState, KeyIfUsed } from '../../waits/data/useLatestAnswer';
import { useSubscription, type Subscribable, type ValueOf } from '../../waits/data/useSubscription';

export interface SubscriptionOptions<Needs, Key, Source> {
  /** Picks what the subscription depends on from the props. It is compared by value. */
  key?: (props: Needs) => Key;
  /** Returns the observable for a key. */
  subscribe: (key: Key) => Source;
}

/**
 * Injects the latest value of an observable as the prop `name`. It shows the loading state until
 * the first value.
 *
 * @param name The prop that the component gets the data as.
 * @injects The prop `name`, or what `props` returns. With `passStates`, also `loading`, `error` and
 * `retry`.
 * @needs What `key` reads.
 * @consumes With `passStates`, an outer HOC's `loading`, `error` and `retry`, which it merges with
 * its own.
 */
export function withSubscription<
  Name extends string,
  Source extends Subscribable<unknown>,
  Key = undefined,
  Needs extends object = None,
  Mapped extends object = never,
  OwnProps extends object = None,
  FallbackProps extends object = None,
  ErrorFallbackProps extends object = None,
  Passes extends boolean = false,
>(
  name: Name,
  options: SubscriptionOptions<Needs, Key, Source> &
    KeyIfUsed<Key> &
    AsyncOptions<ValueOf<Source>, Mapped, OwnProps, FallbackProps, ErrorFallbackProps, Passes>,
): AsyncHoc<
  Record<Name, ValueOf<Source>>,
  Mapped,
  Needs & OwnProps,
  FallbackProps,
  ErrorFallbackProps,
  Passes
>;
export function withSubscription(
  name: string,
  options: SubscriptionOptions<object, unknown, Subscribable<unknown>> & LooseOptions,
  ...extra: []
): unknown {
  checkArguments({ name: 'withSubscription' }, [name, options, ...extra], 2);
  function useSource(key: unknown): AsyncState<unknown> {
    return useSubscription({ key, subscribe: options.subscribe });
  }
  return createKeyedHoc('withSubscription', name, useSource, options, 'subscribe');
}
