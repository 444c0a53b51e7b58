'use client';

import { checkArguments, expectFunction } from '../core/expectUsage';
import type { None } from '../core/Hoc';
import { useIsSample } from '../states/useIsSample';
import type { AsyncHoc, AsyncOptions } from './AsyncOptions';
import {
  createAsyncHoc,
  type AsyncSource,
  type LooseOptions,
  type OwnSource,
} from './createAsyncHoc';
import { useFreshness } from './useFreshness';
import { useStoreResets } from './useStoreResets';

type DataOf<Source extends AsyncSource> = Exclude<Source['data'], undefined>;

/**
 * Injects the data of any hook as the prop `name`, and shows its loading and error states.
 * Once there is data, nothing that the hook does in the background takes the component away.
 * Caching and automatic retries stay with the hook.
 *
 * @param name The prop that the component gets the data as.
 * @param useSource A hook that gets the props, and returns `data`, `error` and a loading flag.
 * @injects The prop `name`, or what `props` returns. With `passStates`, also `loading`, `error` and
 *   `retry`.
 * @needs What `useSource` reads.
 * @consumes With `passStates`, the `loading`, `error` and `retry` from further out, which it merges
 *   with its own.
 */
export function withAsync<
  Name extends string,
  Source extends AsyncSource,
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
  useSource: (props: object) => AsyncSource,
  options?: LooseOptions,
): unknown {
  expectFunction('withAsync', 'its hook', useSource);
  checkArguments({ name: 'withAsync' }, arguments, 3);
  function useCheckedSource(props: object): OwnSource {
    const source: AsyncSource & { variables?: unknown } =
      // oxlint-disable-next-line react/rules-of-hooks -- A mounted component is a sample for good, or never.
      useIsSample() ? { loading: true } : useSource(props);
    const freshness = useFreshness(source, source.requestKey ?? source.variables ?? props);
    const resets = useStoreResets(source);
    // A copy reads every field, and TanStack Query and SWR render again for each one that was read.
    if (freshness === 'fresh' && resets === 0) return source;
    if (freshness === 'none') return { ...source, data: undefined, status: undefined };
    return { ...source, resets, isOutdated: freshness === 'outdated' };
  }
  return createAsyncHoc('withAsync', name, useCheckedSource, options);
}
