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
  /** The element to put around every state, such as `tbody` for rows. Without it, only a skeleton has one. */
  as?: keyof HTMLElementTagNameMap;
  /** A sample of the data. The component is drawn with it as a skeleton, in place of the fallback. */
  sample?: NoInfer<Value>;
  /** Gives the props to inject, in place of the one named prop. */
  props?: (value: Value, ownProps: OwnProps, ...more: More) => Mapped;
  /**
   * Shows nothing itself, and hands `loading`, `error` and `retry` down the chain, merged with any
   * from further out.
   * @default false
   */
  passStates?: Passes;
}

/** The third argument of the option `props` of `withData`. */
export interface DataControls {
  /** Loads the same key again, while the content stays. It keeps its identity, and resolves when that has ended, well or not. */
  reload: () => Promise<void>;
}

/** What `passStates` hands down. */
export interface PassedStates {
  /** Whether any source so far is waiting for its data, and none has failed. */
  loading: boolean;
  /** Only there while `loading`, if every source has data to show meanwhile, though not all of it for today's props. */
  hasOutdatedData?: boolean;
  /** Only there while `loading`, if a source says that it is paused or is trying again. */
  waitReason?: WaitReason;
  /** The first failure among the sources so far. */
  error: unknown;
  /** Asks the sources that failed again. */
  retry: (() => void) | undefined;
  /** Only there when `error` is from a refresh, so that every source still has its data. */
  refreshState?: 'failed' | 'retrying';
  /** Only there when a source has no data and is not asking: its `idleFallback`, or `null`. */
  idleContent?: ReactNode;
}

/** A value is there for sure only behind both `withLoading` and `withError`. */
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
