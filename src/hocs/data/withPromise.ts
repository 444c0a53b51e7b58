'use client';

import { checkArguments } from '../core/expectUsage';
import type { Fits, Fold, HocOf, KeysOf, Misfit, Step } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import type { AsyncHoc, AsyncOptions } from './AsyncOptions';
import { createAsyncHoc, type LooseOptions } from './createAsyncHoc';
import { stateOf } from './stateOf';
import { usePromise } from '../../waits/data/usePromise';

type ValueAt<Props, Name> = Props extends unknown ? Props[Name & keyof Props] : never;

/** `Value` is what `props` was declared to take, and otherwise what the component takes as `Name`. */
type Promising<
  Name extends string,
  Value,
  Mapped,
  Needs,
  FallbackProps,
  ErrorFallbackProps,
  Passes,
> = AsyncHoc<
  Record<Name, Value>,
  Mapped,
  Needs & Record<Name, Value | PromiseLike<Value>>,
  FallbackProps,
  ErrorFallbackProps,
  Passes
>['~steps'];

export declare class PromiseStep<
  Name extends string,
  Needs,
  FallbackProps,
  ErrorFallbackProps,
  Passes,
  Sample,
> extends Step {
  result: Fold<
    Promising<
      Name,
      ValueAt<this['inner'], Name>,
      never,
      Needs,
      FallbackProps,
      ErrorFallbackProps,
      Passes
    >,
    this['inner'],
    this['innerGuards']
  >;
  outer: Name extends KeysOf<this['inner']>
    ? Fits<Sample, ValueAt<this['inner'], Name>> extends true
      ? this['result']['outer']
      : Misfit<`the component cannot take the sample as '${Name}'`>
    : Misfit<`the component has no prop '${Name}' for withPromise to give`>;
  guards: this['result']['guards'];
}

/**
 * Lets the caller pass a promise, or a plain value, as the prop `name`. The component gets the
 * resolved value. When the promise changes, the earlier one is ignored.
 *
 * @param name The prop that is passed as a promise, and injected as its value.
 * @injects The prop `name`, or what `props` returns. With `passStates`, also `loading`, `error` and
 * `retry`.
 * @needs A promise or a value, as the prop `name`.
 * @consumes That promise.
 */
export function withPromise<
  Name extends string,
  Value = unknown,
  Mapped extends object = never,
  OwnProps extends object = None,
  FallbackProps extends object = None,
  ErrorFallbackProps extends object = None,
  Passes extends boolean = false,
  const Sample extends Value = never,
>(
  name: Name,
  options?: AsyncOptions<Value, Mapped, OwnProps, FallbackProps, ErrorFallbackProps, Passes> & {
    sample?: Sample;
  },
): HocOf<
  [Mapped] extends [never]
    ? [PromiseStep<Name, OwnProps, FallbackProps, ErrorFallbackProps, Passes, Sample>]
    : Promising<Name, Value, Mapped, OwnProps, FallbackProps, ErrorFallbackProps, Passes>
>;
export function withPromise(name: string, options?: LooseOptions, ...extra: []): unknown {
  checkArguments({ name: 'withPromise' }, [name, options, ...extra], 2);
  return createAsyncHoc(
    'withPromise',
    name,
    function useSource(props) {
      return stateOf(usePromise(props[name]));
    },
    options,
    [name],
  );
}
