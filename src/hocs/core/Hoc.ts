// The types of the whole library. A HOC carries a list of steps that exists only for the compiler.
// `compose` joins the lists, and applying the HOC folds the list over the component's props.
import type { ComponentType, FC, JSX, JSXElementConstructor, ReactNode, Ref } from 'react';
import type { None } from '../../waits/core/None';

/** A function, class, `memo`, `forwardRef` or `lazy` component, whatever its props. */
export type AnyComponent = JSXElementConstructor<never>;

/** The name of an element, such as `'div'`. */
export type Tag = keyof JSX.IntrinsicElements;

/** Any function from a component to a component: one of ours, or one from another library. */
export type AnyHoc = (Component: never) => AnyComponent;

/** Stands in for the props of a chain whose parts do not fit, and says why. */
export interface Misfit<Why extends string = string> {
  'This chain does not fit its component': Why;
}

/**
 * A function on types: it reads `inner`, the props of what it wraps, and gives `outer`.
 *
 * `innerGuards` and `guards` do the same for the props that are only read once loading, or an
 * error, has been ruled out, as `'loading:user' | 'error:user'`. `passStates` relies on them.
 *
 * A step may also say what it `reads` and `gives`, which types a component that has no annotation.
 * One that `passes` every prop on as it came keeps a type parameter readable.
 *
 * Steps are declared as classes, which leave no code. As interfaces, a linter's autofix could turn
 * them into type aliases, where `this` does not exist.
 */
export declare class Step {
  inner: unknown;
  innerGuards: unknown;
  outer: unknown;
  guards: unknown;
}

/** `Omit` and `keyof` for each member of a union. The compiler remembers a `KeysOf`, but works out each `keyof` anew. */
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

/** A HOC gives `undefined` for a prop that it consumes. */
type Complaint<Given, Key> = Key extends keyof Given & string
  ? [Given[Key]] extends [undefined]
    ? `the HOC keeps '${Key}' for itself, so the component cannot require it`
    : `the component cannot take what it is given as '${Key}'`
  : never;

/** What is left of `Props` once `Given` is supplied. Most steps meet no prop, and the first branch is cheap. */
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

/** For a value that was inferred as a constant, so that `'admin'` fits a union. Its lists fit mutable ones too. */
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

/** Text makes for a shorter error than the `Misfit` itself. */
export type Verdict<Outer> = [Outer] extends [Misfit<infer Why>] ? `Misfit: ${Why}` : unknown;

/** The props that `Steps` are known to hand to the component. */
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

/** What the compiler assumes until it has read the component, whose parameter takes its type from this. */
export type Unread<Steps> = (props: Known<Steps>, mark?: '~unread') => ReactNode;

type IsUnread<Component> = [Component] extends [(props: never, mark: infer Mark) => unknown]
  ? unknown extends Mark
    ? false
    : '~unread' extends Mark
      ? true
      : false
  : false;

/** When one HOC is called inside another's call, the compiler first tries it with no component. */
export type VerdictOn<Steps, Component> =
  IsUnread<Component> extends true
    ? unknown
    : AnyComponent extends Component
      ? unknown
      : Verdict<Around<Steps, Component>['outer']>;

/** Turns a generic component down, which sends it on to the signature that keeps its parameters. */
export type NotGeneric<Component> = Component extends (...args: infer Args) => infer Result
  ? ((...args: Args) => Result) & Pick<Component, keyof Component> extends Component
    ? unknown
    : never
  : unknown;

/**
 * The verdict where `Props` is a type parameter. The compiler puts off a condition on one, but it
 * does resolve an index by the parameter's constraint.
 */
export type OpenVerdict<Steps, Props> = { fits: unknown; misfit: never }[Props extends unknown
  ? [unknown] extends [Verdict<Fold<Steps, Props>['outer']>]
    ? 'fits'
    : 'misfit'
  : never];

/** A plain intersection, where that is true, can be rendered before the parameter is known. */
export type OpenProps<Steps, Props> = Steps extends { passes: true }[]
  ? Props & Flat<Fold<Steps, None>['outer']>
  : Flat<Fold<Steps, Props>['outer']>;

/**
 * A higher-order component, as the list of its steps. For the usual kind, see `Hoc`.
 *
 * Its signatures take a component or a tag, a generic component, and a component whose props are a type
 * parameter. The compiler reports only the last of four that fail, so the last one is there to explain.
 */
export interface HocOf<Steps> {
  // The verdict is on `this`: as part of the parameter, it makes checking nine times slower.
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
 * A higher-order component. It gives `Injects` to the component it wraps, takes `Needs` from the
 * caller, and passes all of those on except the ones named in `Consumes`.
 */
export type Hoc<Injects = None, Needs = None, Consumes extends PropertyKey = never> = HocOf<
  [InjectStep<Injects & Record<Exclude<Consumes, keyof Injects>, undefined>, Needs>]
>;
