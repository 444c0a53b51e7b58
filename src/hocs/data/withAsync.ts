'use client';

import { checkArguments, expectFunction } from '../core/expectUsage';
import type { None } from '../../waits/core/None';
import { useIsSample } from '../../waits/skeleton/useIsSample';
import type { AsyncHoc, AsyncOptions } from './AsyncOptions';
import { createAsyncHoc, type AsyncSource, type LooseOptions } from './createAsyncHoc';
import { useHookState } from '../../waits/async/useSource';
import type { SourceState } from './SourceState';

const askNothing = (): AsyncSource => ({ loading: true });

type DataOf<Source extends AsyncSource> = Exclude<Source['data'], undefined>;

/**
 * Injects the data of any hook as the prop `name`, and shows its loading and error states.
 * Once there is data, nothing that the hook does in the background takes the component away.
 * The hooks of TanStack Query, SWR, Apollo and RTK Query fit as they are. Caching and automatic retries stay with the hook.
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
  ...extra: []
): unknown {
  expectFunction('withAsync', 'its hook', useSource);
  checkArguments({ name: 'withAsync' }, [name, useSource, options, ...extra], 3);
  function useHookSource(props: object): SourceState {
    // A mounted component is a sample for good, or never, so it always calls the same hooks.
    const read = useIsSample() ? askNothing : useSource;
    return useHookState(read(props), props);
  }
  return createAsyncHoc('withAsync', name, useHookSource, options);
}
