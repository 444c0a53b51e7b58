// The types behind every HOC. Each HOC has a list of steps that exists only at compile time.
// `compose` joins the lists, and applying a HOC runs the component's props through each step.
import type { ComponentType, FC, JSX, JSXElementConstructor, ReactNode, Ref } from 'react';
import type { None } from '../../waits/core/None';

/** A function, class, `memo`, `forwardRef` or `lazy` component, whatever its props. */
export type AnyComponent = JSXElementConstructor<never>;

/** The name of an element, such as `'div'`. */
export type Tag = keyof JSX.IntrinsicElements;

/** Any function from a component to a component: one of ours, or one from another library. */
export type AnyHoc = (Component: never) => AnyComponent;

/** Replaces the props when a HOC does not fit its component. `Why` appears in the compile error. */
export interface Misfit<Why extends string = string> {
  'This chain does not fit its component': Why;
}

/**
 * A type-level function from `inner`, the props of the wrapped component, to `outer`, the props of
 * the wrapper.
 *
 * `innerGuards` and `guards` track the props that are only read once loading or an error has been
 * ruled out, as in `'loading:user' | 'error:user'`. `passStates` relies on them.
 *
 * A step may also declare what it `reads` and `gives`, which types an inline component that has no
 * annotation. A step that `passes` all props on unchanged works with a type parameter.
 *
 * Steps are declared classes, which emit no code. A linter's autofix could turn an interface into a
 * type alias, where `this` does not exist.
 */
export declare class Step {
  inner: unknown;
  innerGuards: unknown;
  outer: unknown;
  guards: unknown;
}

/** `Omit` and `keyof` for each member of a union. The compiler caches `KeysOf`, which is faster than `keyof`. */
export type Without<Props, Keys> = Props extends unknown
  ? { [Key in keyof Props as Key extends Keys ? never : Key]: Props[Key] }
  : never;
export type KeysOf<Props> = Props extends unknown ? keyof Props : never;

/** The props of both sides, or the first `Misfit` among them. */
export type Both<A, B> = [A] extends [Misfit] ? A : [B] extends [Misfit] ? B : A & B;

type Wrong<Props, Given, Key extends keyof Given & keyof Props> = Key extends unknown
  ? [Given[Key]] extends [Props[Key]]
    ? never
    : Key
  : never;

export type WrongKeys<Props, Given> = Props extends unknown
  ? Wrong<Props, Given, keyof Given & KeysOf<Props>>
  : never;

type Fitting<Props, Given> = Props extends unknown
  ? [WrongKeys<Props, Given>] extends [never]
    ? Props
    : never
  : never;

/** The error text for a prop. A HOC that consumes a prop is typed as giving `undefined` for it. */
type Complaint<Given, Key> = Key extends keyof Given & string
  ? [Given[Key]] extends [undefined]
    ? `the HOC keeps '${Key}' for itself, so the component cannot require it`
    : `the component cannot take what it is given as '${Key}'`
  : never;

/** The props that remain once `Given` is supplied. The first branch is a fast path for when none overlap. */
export type Supply<Props, Given> = [KeysOf<Props> & keyof Given] extends [never]
  ? Props
  : Fitting<Props, Given> extends infer Fit
    ? [Fit] extends [never]
      ? Misfit<Complaint<Given, WrongKeys<Props, Given>>>
      : Without<Fit, keyof Given>
    : never;

type Mutable<Value> = Value extends (...args: never) => unknown
  ? Value
  : { -readonly [Key in keyof Value]: Mutable<Value[Key]> };

/** Whether a value inferred as `const` is assignable to `Wanted`, treating its readonly arrays as mutable. */
export type Fits<Value, Wanted> = [Value] extends [Wanted]
  ? true
  : [Mutable<Value>] extends [Wanted]
    ? true
    : false;

export type Guard<Keys, By extends string = 'loading' | 'error'> = `${By}:${Keys & string}`;

/** The usual step: it supplies `Injects`, and reads `Needs`. */
export declare class InjectStep<Injects, Needs = None> extends Step {
  outer: Both<Supply<this['inner'], Injects>, Needs>;
  guards: Exclude<this['innerGuards'], Guard<KeysOf<Needs>>>;
  reads: Needs;
  gives: Injects;
  passes: [keyof Injects] extends [never] ? true : false;
}

/** The outer props and guards of `Steps`, outermost first, around a component that takes `Props`. */
export type Fold<Steps, Props, Guards = never> = [Props] extends [Misfit]
  ? { outer: Props; guards: never }
  : Steps extends [...infer Rest, infer Last extends Step]
    ? FoldAfter<Rest, Last & { inner: Props; innerGuards: Guards }>
    : { outer: Props; guards: Guards };

type FoldAfter<Steps, Done extends Step> = Fold<Steps, Done['outer'], Done['guards']>;

/** The props that JSX takes for a component, `ref` included. */
export type PropsOf<Component> =
  Component extends JSXElementConstructor<infer Props>
    ? JSX.LibraryManagedAttributes<
        Component,
        Component extends new (props: never) => infer Instance
          ? Props & { ref?: Ref<Instance> }
          : unknown extends Props
            ? None
            : Props
      >
    : Component extends Tag
      ? JSX.IntrinsicElements[Component]
      : never;

type ReactStatic =
  | '$$typeof'
  | '_result'
  | 'contextType'
  | 'defaultProps'
  | 'displayName'
  | 'getDerivedStateFromError'
  | 'getDerivedStateFromProps'
  | 'propTypes'
  | 'prototype'
  | '~guards';

export type Statics<Component> = [keyof Component] extends [never]
  ? None
  : Without<
      Component extends Tag ? None : Component,
      ReactStatic | (Component extends { $$typeof: symbol } ? 'type' : never)
    >;

export type Flat<Props> = Props extends unknown ? { [Key in keyof Props]: Props[Key] } : never;

export type Around<Steps, Component> = Fold<
  Steps,
  PropsOf<Component>,
  Component extends { '~guards'?: infer Guards extends string }
    ? string extends Guards
      ? never
      : Guards
    : never
>;

export type Wrapped<Result extends { outer: unknown; guards: unknown }, Own> = FC<
  Flat<Result['outer']>
> &
  ([keyof Own] extends [never] ? unknown : Own) &
  ([Result['guards']] extends [never] ? unknown : { '~guards'?: Result['guards'] });

/** A string gives a shorter compile error than the `Misfit` type would. */
export type Verdict<Outer> = [Outer] extends [Misfit<infer Why>] ? `Misfit: ${Why}` : unknown;

/** The props that `Steps` are known to pass to the component. */
type Known<Steps, Props = None> = Steps extends [infer First, ...infer Rest]
  ? Known<
      Rest,
      [First, Rest] extends [{ givesLast: infer Gives }, []]
        ? Without<Props, keyof Gives> & Gives
        : First extends { reads: infer Reads; gives: infer Gives }
          ? Without<Without<Reads, keyof Props> & Props, keyof Gives> & Gives
          : Props
    >
  : Flat<Props>;

/** The default type of a component that has not been inferred yet. An inline component's props come from it. */
export type Unread<Steps> = (props: Known<Steps>, mark?: '~unread') => ReactNode;

type IsUnread<Component> = [Component] extends [(props: never, mark: infer Mark) => unknown]
  ? unknown extends Mark
    ? false
    : '~unread' extends Mark
      ? true
      : false
  : false;

/** When HOC calls are nested, the compiler first tries the inner one without a component. Let that pass. */
export type VerdictOn<Steps, Component> =
  IsUnread<Component> extends true
    ? unknown
    : AnyComponent extends Component
      ? unknown
      : Verdict<Around<Steps, Component>['outer']>;

/** Rejects a generic component, so that the next overload, which keeps its type parameters, is used. */
export type NotGeneric<Component> = Component extends (...args: infer Args) => infer Result
  ? ((...args: Args) => Result) & Pick<Component, keyof Component> extends Component
    ? unknown
    : never
  : unknown;

/**
 * The check for when `Props` is a type parameter. The compiler defers a conditional type on one,
 * but it does resolve an indexed access by its constraint.
 */
export type OpenVerdict<Steps, Props> = { fits: unknown; misfit: never }[Props extends unknown
  ? [unknown] extends [Verdict<Fold<Steps, Props>['outer']>]
    ? 'fits'
    : 'misfit'
  : never];

/** Uses a plain intersection where possible, since JSX accepts that before the type parameter is known. */
export type OpenProps<Steps, Props> = Steps extends { passes: true }[]
  ? Props & Flat<Fold<Steps, None>['outer']>
  : Flat<Fold<Steps, Props>['outer']>;

/**
 * A higher-order component, typed by its list of steps. For the usual kind, see `Hoc`.
 *
 * The overloads take a component or tag, a generic component, and a component whose props are a
 * type parameter. When all fail, the compiler reports only the last, so the fourth exists to give a
 * readable error.
 */
export interface HocOf<Steps> {
  // The check is on `this`. As part of the parameter's type, it would compile nine times slower.
  <Component extends AnyComponent | Tag = Unread<Steps>>(
    this: NoInfer<VerdictOn<Steps, Component>>,
    Component: Component & NotGeneric<Component>,
  ): Wrapped<Around<Steps, Component>, Statics<Component>>;
  <Props>(
    this: NoInfer<Verdict<Fold<Steps, Props>['outer']>>,
    Component: (props: Props) => ReactNode,
  ): (props: Flat<Fold<Steps, Props>['outer']>) => ReactNode;
  <Props>(
    this: NoInfer<OpenVerdict<Steps, Props>>,
    Component: ComponentType<Props>,
  ): FC<OpenProps<Steps, Props>>;
  <Component extends AnyComponent | Tag>(
    this: NoInfer<VerdictOn<Steps, Component>>,
    Component: Component,
  ): Wrapped<Around<Steps, Component>, Statics<Component>>;
  /** For the compiler only: there is no such property at run time. */
  readonly '~steps': Steps;
}

/**
 * A higher-order component. It passes `Injects` to the wrapped component and requires `Needs` from
 * the caller. It forwards those too, except the ones named in `Consumes`.
 */
export type Hoc<Injects = None, Needs = None, Consumes extends PropertyKey = never> = HocOf<
  [InjectStep<Injects & Record<Exclude<Consumes, keyof Injects>, undefined>, Needs>]
>;
