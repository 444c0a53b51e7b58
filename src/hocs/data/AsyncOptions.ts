import type { ReactNode } from 'react';
import type { FallbackStep } from '../core/FallbackStep';
import type { Both, Guard, HocOf, InjectStep, KeysOf, Misfit, Step, Supply } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import type { ErrorMessageProps } from '../../waits/core/Fallback';
import type { WaitReason } from '../../waits/timing/useWaitReason';
import type { ViewOptions } from '../../waits/async/AsyncView';

/** The options that every data HOC takes. */
export interface AsyncOptions<
  Value,
  Mapped = object,
  OwnProps = None,
  FallbackProps = None,
  ErrorFallbackProps = None,
  Passes = boolean,
  More extends unknown[] = [],
> extends ViewOptions<NoInfer<Value>, FallbackProps, ErrorFallbackProps> {
  /** An element to wrap every state in, such as `tbody` for rows. Without it, only a skeleton has a wrapper. */
  as?: keyof HTMLElementTagNameMap;
  /** Placeholder data. While loading, the component is rendered with it and drawn as a skeleton. */
  sample?: NoInfer<Value>;
  /** Maps the data to the props to inject, in place of the one named prop. */
  props?: (value: Value, ownProps: OwnProps, ...more: More) => Mapped;
  /**
   * Passes `loading`, `error` and `retry` on as props and renders no fallback. They are merged with
   * an outer HOC's.
   * @default false
   */
  passStates?: Passes;
}

/** The third argument of `withData`'s `props` option. */
export interface DataControls {
  /** Loads the same key again while the content stays. It is stable, and resolves even if the request fails. */
  reload: () => Promise<void>;
}

/** The props that `passStates` passes on. */
export interface PassedStates {
  /** Whether any source so far is loading, and none has failed. */
  loading: boolean;
  /** Set while `loading` if every source has data to show, even though some of it is for earlier props. */
  hasOutdatedData?: boolean;
  /** Set while `loading` if a source is paused or retrying. */
  waitReason?: WaitReason;
  /** The first failure among the sources so far. */
  error: unknown;
  /** Retries the sources that failed. */
  retry: (() => void) | undefined;
  /** Set when `error` is from a refresh, which means that every source still has its data. */
  refreshState?: 'failed' | 'retrying';
  /** Set when a source has no data and is not loading. It is that source's `idleFallback`, or `null`. */
  idleContent?: ReactNode;
}

/** The data is only guaranteed to be defined inside both `withLoading` and `withError`. */
type Meanwhile<Injects, Guards> = {
  [Key in keyof Injects]: Guard<Key> extends infer Needed
    ? [Needed] extends [Guards]
      ? Injects[Key]
      : Injects[Key] | undefined
    : never;
};

export declare class PassStep<Injects> extends Step {
  outer: 'loading' | 'error' extends KeysOf<this['inner']>
    ? Both<
        Supply<this['inner'], Meanwhile<Injects, this['innerGuards']> & PassedStates>,
        Partial<Pick<PassedStates, 'loading' | 'error' | 'retry'>>
      >
    : Misfit<'passStates needs withLoading and withError further in, or a component that takes loading and error'>;
  guards: this['innerGuards'];
  reads: None;
  gives: Injects;
  givesLast: Partial<Injects> & PassedStates;
}

/** A data HOC: it injects `Injects`, or else `Mapped`, and reads `Needs`. */
export type AsyncHoc<Injects, Mapped, Needs, FallbackProps, ErrorFallbackProps, Passes> = HocOf<
  ([Mapped] extends [never] ? [Injects] : [Mapped]) extends [infer Given]
    ? true extends Passes
      ? [InjectStep<None, Needs & FallbackProps>, PassStep<Given>]
      : [
          FallbackStep<ErrorFallbackProps, ErrorMessageProps>,
          InjectStep<Given, Needs & FallbackProps>,
        ]
    : never
>;
