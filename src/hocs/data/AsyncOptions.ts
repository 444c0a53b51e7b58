import type {
  Both,
  Guard,
  HocOf,
  InjectStep,
  KeysOf,
  Misfit,
  None,
  Step,
  Supply,
} from '../core/Hoc';
import type { ErrorProps, Fallback, FallbackStep } from '../states/Fallback';
import type { LoadingOptions } from '../states/LoadingGate';

/** The options that every data HOC takes. */
export interface AsyncOptions<
  Value,
  Mapped = object,
  OwnProps = None,
  FallbackProps = None,
  ErrorFallbackProps = None,
  Passes = boolean,
> extends LoadingOptions<FallbackProps> {
  /** What stands in after a failure. A component also gets `error` and `retry`. The default is `ErrorMessage`. */
  errorFallback?: Fallback<ErrorFallbackProps & ErrorProps>;
  /** Gives the props to inject, in place of the one named prop. */
  props?: (value: Value, ownProps: OwnProps) => Mapped;
  /**
   * Shows nothing itself, and hands `loading`, `error` and `retry` down the chain, merged with any
   * from further out.
   * @default false
   */
  passStates?: Passes;
}

/** What `passStates` hands down. */
export interface PassedStates {
  /** Whether any source so far is loading, and none has failed. */
  loading: boolean;
  /** The first failure among the sources so far. */
  error: unknown;
  /** Asks the sources that failed again. */
  retry: (() => void) | undefined;
}

/** A value is there for sure only behind both `withLoading` and `withError`. */
type Meanwhile<Injects, Guards> = {
  [Key in keyof Injects]: Guard<Key> extends infer Needed
    ? [Needed] extends [Guards]
      ? Injects[Key]
      : Injects[Key] | undefined
    : never;
};

interface PassStep<Injects> extends Step {
  outer: 'loading' | 'error' extends KeysOf<this['inner']>
    ? Both<
        Supply<this['inner'], Meanwhile<Injects, this['innerGuards']> & PassedStates>,
        Partial<PassedStates>
      >
    : Misfit<'passStates needs withLoading and withError further in, or a component that takes loading and error'>;
  guards: this['innerGuards'];
}

/** A data HOC: it injects `Injects`, or else `Mapped`, and reads `Needs`. */
export type AsyncHoc<Injects, Mapped, Needs, FallbackProps, ErrorFallbackProps, Passes> = HocOf<
  ([Mapped] extends [never] ? [Injects] : [Mapped]) extends [infer Given]
    ? true extends Passes
      ? [InjectStep<None, Needs>, PassStep<Given>]
      : [FallbackStep<ErrorFallbackProps, ErrorProps>, InjectStep<Given, Needs & FallbackProps>]
    : never
>;
