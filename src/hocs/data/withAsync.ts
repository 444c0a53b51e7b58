'use client';

import { isValidElement } from 'react';
import type { AsyncSource, AsyncSources, DataOf } from '../../waits/async/AsyncSource';
import { useSource as useReadSource } from '../../waits/async/useSource';
import type { SourceState } from '../../waits/async/useStates';
import { checkArguments, expectFunction } from '../core/expectUsage';
import type { None } from '../../waits/core/None';
import { useIsSample } from '../../waits/skeleton/useIsSample';
import type { AsyncHoc, AsyncOptions } from './AsyncOptions';
import { createAsyncHoc, type LooseOptions } from './createAsyncHoc';

const alwaysLoading = (): AsyncSource => ({ loading: true });

const copies = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The part of a prop that a request can depend on. Callbacks and elements change on every render, so skip them. */
function dataIn(prop: unknown): unknown {
  if (typeof prop === 'function' || isValidElement(prop)) return undefined;
  if (typeof prop !== 'object' || prop === null) return prop;
  if ('toJSON' in prop && typeof prop.toJSON === 'function') return prop.toJSON();
  if (!Array.isArray(prop) && Object.getPrototypeOf(prop) !== Object.prototype) return prop;
  // Copy each object only once, which also handles circular references.
  if (!copies.has(prop)) {
    copies.set(prop, undefined);
    copies.set(
      prop,
      Object.fromEntries(Object.entries(prop).map(([name, value]) => [name, dataIn(value)])),
    );
  }
  return copies.get(prop);
}

/**
 * Injects the data of any hook as the prop `name`, and shows its loading and error states. Once
 * there is data, a background refetch never unmounts the component. It works with the hooks of
 * TanStack Query, SWR, Apollo and RTK Query, which keep doing the caching and automatic retries.
 *
 * @param name The prop that the component gets the data as.
 * @param useSource A hook that gets the props, and returns what `Async` takes as its `source`.
 * @injects The prop `name`, or what `props` returns. With `passStates`, also `loading`, `error` and
 * `retry`.
 * @needs What `useSource` reads.
 * @consumes With `passStates`, an outer HOC's `loading`, `error` and `retry`, which it merges with
 * its own.
 */
export function withAsync<
  Name extends string,
  Source extends AsyncSources,
  Needs extends object = None,
  Mapped extends object = never,
  OwnProps extends object = None,
  FallbackProps extends object = None,
  ErrorFallbackProps extends object = None,
  Passes extends boolean = false,
>(
  name: Name,
  useSource: (props: Needs) => Source,
  options?: AsyncOptions<
    DataOf<Source>,
    Mapped,
    OwnProps,
    FallbackProps,
    ErrorFallbackProps,
    Passes
  >,
): AsyncHoc<
  Record<Name, DataOf<Source>>,
  Mapped,
  Needs & OwnProps,
  FallbackProps,
  ErrorFallbackProps,
  Passes
>;
export function withAsync(
  name: string,
  useSource: (props: object) => AsyncSources,
  options?: LooseOptions,
  ...extra: []
): unknown {
  expectFunction('withAsync', 'its hook', useSource);
  checkArguments({ name: 'withAsync' }, [name, useSource, options, ...extra], 3);
  function useHookSource(props: object): SourceState | SourceState[] {
    // `useIsSample` never changes for a mounted component, so this does not break the rules of
    // hooks.
    const read = useIsSample() ? alwaysLoading : useSource;
    const source = useReadSource(read(props), dataIn(props));
    // The library's own placeholder data gets no spinner, unless `empty` needs to wait for the real
    // data.
    const isQuiet = !Array.isArray(source) && source.isPlaceholder && options?.empty === undefined;
    return isQuiet ? { ...source, isOutdated: false } : source;
  }
  return createAsyncHoc('withAsync', name, useHookSource, options);
}
