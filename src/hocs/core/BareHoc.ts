// Types for a HOC whose options are all optional. It can be called as `withX(Component)`,
// `withX(options)(Component)` or `withX(Component, options)`.
import type { ComponentType, FC, ReactNode } from 'react';
import type {
  AnyComponent,
  Around,
  Flat,
  Fold,
  HocOf,
  NotGeneric,
  OpenProps,
  OpenVerdict,
  Statics,
  Tag,
  Unread,
  Verdict,
  VerdictOn,
  Wrapped,
} from './Hoc';
import type { None } from '../../waits/core/None';

/**
 * Describes a HOC's `options` and the `steps` that follow from them. `a` and `b` are two types that
 * are inferred from the options, such as a fallback's props. It is a class for the same reason as
 * `Step`.
 */
export declare class Setup {
  a: unknown;
  b: unknown;
  options: unknown;
  steps: unknown;
}

/** The setup of a HOC whose steps do not depend on its options. */
export declare class FixedSetup<Options, Steps> extends Setup {
  options: Options;
  steps: Steps;
}

type Given<Kind extends Setup, A, B> = Kind & { a: A; b: B };

/** The form `withX(Component, options)`. Its signatures are those of `HocOf`. */
export interface WithOptions<Kind extends Setup, Tags = Tag> {
  <
    Component extends AnyComponent | Tags = Unread<Given<Kind, None, None>['steps']>,
    A extends object = None,
    B extends object = None,
  >(
    this: NoInfer<VerdictOn<Given<Kind, A, B>['steps'], Component>>,
    Component: Component & NotGeneric<Component>,
    options: Given<Kind, A, B>['options'],
  ): Wrapped<Around<Given<Kind, A, B>['steps'], Component>, Statics<Component>>;
  <Props, A extends object = None, B extends object = None>(
    this: NoInfer<Verdict<Fold<Given<Kind, A, B>['steps'], Props>['outer']>>,
    Component: (props: Props) => ReactNode,
    options: Given<Kind, A, B>['options'],
  ): (props: Flat<Fold<Given<Kind, A, B>['steps'], Props>['outer']>) => ReactNode;
  <Props, A extends object = None, B extends object = None>(
    this: NoInfer<OpenVerdict<Given<Kind, A, B>['steps'], Props>>,
    Component: ComponentType<Props>,
    options: Given<Kind, A, B>['options'],
  ): FC<OpenProps<Given<Kind, A, B>['steps'], Props>>;
  <Component extends AnyComponent | Tags, A extends object = None, B extends object = None>(
    this: NoInfer<VerdictOn<Given<Kind, A, B>['steps'], Component>>,
    Component: Component,
    options: Given<Kind, A, B>['options'],
  ): Wrapped<Around<Given<Kind, A, B>['steps'], Component>, Statics<Component>>;
}

/** The last overload. It only exists to give a readable error for a wrong component or wrong options. */
export interface Explained<Steps, Kind extends Setup> {
  <Argument, A extends object = None, B extends object = None>(
    this: NoInfer<Argument extends AnyComponent ? VerdictOn<Steps, Argument> : unknown>,
    given: Argument extends AnyComponent ? Argument : Given<Kind, A, B>['options'],
  ): Argument extends AnyComponent
    ? Wrapped<Around<Steps, Argument>, Statics<Argument>>
    : HocOf<Given<Kind, A, B>['steps']>;
}

/** A HOC whose options are all optional. `Steps` apply with no options. `Configure` is the `withX(options)` form. */
export type BareHoc<Steps, Kind extends Setup, Configure, Tags = Tag> = HocOf<Steps> &
  WithOptions<Kind, Tags> &
  Configure &
  Explained<Steps, Kind>;
