import {
  createElement,
  forwardRef,
  isValidElement,
  type ComponentType,
  type ForwardedRef,
  type Key,
  type ReactElement,
  type ReactNode,
} from 'react';
import { checkArguments, checkOptions, expectUsage, meantArguments } from './expectUsage';
import { getDisplayName } from './getDisplayName';
import type { AnyComponent, AnyHoc, Hoc, HocOf, None } from './Hoc';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** Gives the wrapped component's element, with the caller's props and `ref` and with `injected`. */
export type Render<Injects = None> = (
  ...injected: None extends Injects ? [injected?: Injects] : [injected: Injects]
) => ReactElement;

export interface HocOptions<Consumes> {
  /** Props that the HOC keeps for itself. */
  consumes?: readonly Consumes[];
  /** Whether it replaces props of the caller's on purpose, which turns off the warning for that. */
  overrides?: boolean;
  /** Whether it keeps somebody out. A guard throws on an argument that it does not understand. */
  guard?: boolean;
  /** A hook that says whose state this is. When that changes, the whole chain mounts afresh. */
  useOwner?: () => Key;
}

/** A component as the inside of a HOC sees it. */
export type Inner = ComponentType<Record<string, unknown>>;

// A HOC's code is written once for every component, while its type is worked out for each one
// (see Hoc.ts). The compiler cannot connect the two, so the casts that do are all in this file.

/** Declares that `enhance` does what `Steps` say. */
export function asHoc<Steps>(enhance: (Component: Inner) => unknown): HocOf<Steps> {
  return enhance as HocOf<Steps>;
}

const guards = /* @__PURE__ */ new WeakSet<object>();

/** Whether any of `hocs` is a guard, or was made from one. */
export function hasGuard(hocs: readonly (object | undefined)[]): boolean {
  return hocs.some((hoc) => hoc && guards.has(hoc));
}

/** Makes `enhance` a HOC that takes one component, and drops no other argument in silence. */
export function checkedHoc<Steps>(
  name: string,
  enhance: (Component: Inner) => unknown,
  guard?: boolean,
): HocOf<Steps> {
  const hoc = (...given: [Inner]): unknown => {
    const Component = asComponent(given[0]);
    expectUsage(isComponent(Component), name, 'a component to wrap', Component);
    checkArguments({ name, guard }, given, 1);
    return enhance(Component);
  };
  if (guard) guards.add(hoc);
  return asHoc(hoc);
}

/** Forgets the props of a component, or of the component that a HOC takes. */
export function loosen(value: AnyHoc): (Component: Inner) => Inner;
export function loosen(value: AnyComponent): Inner;
export function loosen(value: unknown): unknown {
  return value;
}

/** `memo`, `forwardRef` and `lazy` give objects, tagged as elements are. */
export function isComponent(value: unknown): value is AnyComponent {
  return (
    typeof value === 'function' ||
    (typeof value === 'object' && value !== null && '$$typeof' in value && !isValidElement(value))
  );
}

const isTag = (value: unknown): value is string =>
  typeof value === 'string' && /^[a-z][\w.-]*$/.test(value);

/** A tag name becomes a component, so that no HOC further out can take it for a name or a role. */
export function asComponent(value: unknown): Inner {
  if (!isTag(value)) return value as Inner;
  const Tagged = forwardRef((props, ref) => createElement(value, { ...props, ref }));
  Tagged.displayName = value;
  return Tagged;
}

// What React, JavaScript and Storybook put on a component to describe that one component.
const NOT_INHERITED =
  /^(\$\$typeof|_(payload|init|store|debugInfo|ioInfo|_docgenInfo)|(child)?[cC]ontextTypes?|defaultProps|propTypes|getDerivedStateFrom\w+|name|length|prototype|caller|arguments)$/;

// With these, a library takes a wrapper for the component inside, and renders that alone: Stitches,
// next-yak, Panda CSS, Tamagui, and the collections of React Stately.
const SHORTCUT = /^(Symbol\((sxs\.internal|yak)\)|__(base|cva)__|staticConfig|getCollectionNode)$/;

/** Copies a component's own and inherited statics onto its wrapper. */
export function copyStatics<Wrapper extends object>(wrapper: Wrapper, source: object): Wrapper {
  // styled-components renders the `target` of what it extends. With the id left in place, and the
  // wrapper as the target, the HOC runs and the component still works as a selector.
  if ('styledComponentId' in source) {
    const own = { attrs: [], componentStyle: undefined, foldedComponentIds: '' };
    Object.assign(wrapper, own, { target: wrapper, shouldForwardProp: undefined });
  }
  const isMemo = '$$typeof' in source && !('render' in source);
  for (
    let holder = source;
    holder && holder !== Function.prototype && holder !== Object.prototype;
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const key of Reflect.ownKeys(holder)) {
      const skip =
        Object.getOwnPropertyDescriptor(wrapper, key) ||
        NOT_INHERITED.test(String(key)) ||
        SHORTCUT.test(String(key)) ||
        key === 'render' ||
        (isMemo && (key === 'type' || key === 'compare'));
      const descriptor = !skip && Object.getOwnPropertyDescriptor(holder, key);
      if (descriptor) Object.defineProperty(wrapper, key, descriptor);
    }
  }
  return wrapper;
}

/** The static by which `useOwner` reaches the HOCs further out, whose state is that owner's too. */
const OWNER = /* @__PURE__ */ Symbol('useOwner');

/** One type for every wrapper, so that Fast Refresh finds the same tree after an edit. */
function Owned({ useBody }: { useBody: () => ReactNode }): ReactNode {
  return useBody();
}

/**
 * The contract that every HOC shares: it checks its input, forwards `ref`, copies statics and has a
 * name. `prepare` runs once for each wrapped component, and gives the wrapper's render function.
 */
export function defineHoc<Steps, Props extends object = Record<string, unknown>>(
  name: string,
  prepare: (Component: Inner) => (props: Props, ref: ForwardedRef<unknown>) => ReactNode,
  options: Pick<HocOptions<never>, 'guard' | 'useOwner'> = {},
): HocOf<Steps> {
  function enhance(Component: Inner): object {
    const useRender = prepare(Component);
    const useOwner: typeof options.useOwner = options.useOwner ?? Reflect.get(Component, OWNER);
    const Wrapper = forwardRef(
      useOwner
        ? function useOwned(props, ref) {
            const useBody = (): ReactNode => useRender(props as Props, ref);
            return <Owned key={useOwner()} useBody={useBody} />;
          }
        : (props, ref) => useRender(props as Props, ref),
    );
    Wrapper.displayName = `${name}(${getDisplayName(Component)})`;
    if (useOwner) Object.defineProperty(Wrapper, OWNER, { value: useOwner });
    return copyStatics(Wrapper, Component);
  }
  return checkedHoc(name, enhance, options.guard);
}

/** React 19 would hand a `null` ref to a function component as a prop. */
export function element(
  Component: Inner,
  props: object,
  ref: ForwardedRef<unknown>,
  injected?: object,
): ReactElement {
  return ref ? (
    <Component {...props} {...injected} ref={ref} />
  ) : (
    <Component {...props} {...injected} />
  );
}

/** A copy, since `delete` would make every later use of the object slow. */
function without(props: object, keys: readonly string[]): object {
  const kept: Record<string, unknown> = {};
  for (const key in props) if (!keys.includes(key)) kept[key] = Reflect.get(props, key);
  return kept;
}

/**
 * Makes a HOC that keeps the library's contract. `useRender` is the body of the wrapper: it may
 * call hooks, and calls `render` where the wrapped component goes.
 *
 * @param name The name of the HOC, for display names and messages.
 * @param useRender The body of the wrapper. It gets the props, `render` and the component's name.
 * @injects What is passed to `render`.
 * @needs The props that `useRender` declares.
 * @consumes The props listed in `consumes`.
 *
 * @example
 * const withNow = createHoc('withNow', function useNow(_props, render: Render<{ now: Date }>) {
 *   return render({ now: useClock() });
 * });
 */
export function createHoc<
  Injects extends object = None,
  Needs extends object = None,
  Consumes extends string = never,
>(
  name: string,
  useRender: (props: Needs, render: Render<Injects>, componentName: string) => ReactNode,
  options: HocOptions<Consumes> = {},
): Hoc<Injects, Needs, Consumes> {
  if (process.env.NODE_ENV !== 'production') {
    checkArguments({ name: 'createHoc' }, arguments, 3);
    checkOptions({ name: 'createHoc' }, options, ['consumes', 'overrides', 'guard', 'useOwner']);
  }
  const { consumes, overrides } = options;
  return defineHoc<Hoc<Injects, Needs, Consumes>['~steps'], Needs>(
    name,
    (Component) => {
      const componentName = getDisplayName(Component);
      const warned = new Set<string>();

      function warnIfHidden(passed: object, injected: object): void {
        for (const [key, value] of Object.entries(injected)) {
          const own: unknown = Reflect.get(passed, key);
          if (own === undefined || Object.is(own, value) || warned.has(key)) continue;
          warned.add(key);
          console.warn(
            `${name}(${componentName}) was given \`${key}\`, but injects its own, which wins. Stop passing it, or rename one of the two.`,
          );
        }
      }

      return function useWrapper(props, ref) {
        const render = (injected?: Injects): ReactElement => {
          const passed = consumes ? without(props, consumes) : props;
          if (process.env.NODE_ENV !== 'production' && injected && !overrides) {
            warnIfHidden(passed, injected);
          }
          return element(Component, passed, ref, injected);
        };
        return useRender(props, render, componentName);
      };
    },
    options,
  );
}

/**
 * For development. Articles write `withX(Fallback)(Component)`, which calls the wrapper. Only a
 * function can answer that, and it can only stand in for a plain component, which needs no `forwardRef`.
 */
function explainingMisuse(name: string, Wrapped: Inner, Component: AnyComponent): object {
  const useRender: (props: object, ref: unknown) => ReactNode = Reflect.get(Wrapped, 'render');
  const isPlain = typeof Component === 'function' && !Component.prototype?.isReactComponent;
  const hasParts = Object.keys(Component).some((key) => key !== 'displayName');
  if (!isPlain || hasParts) return Wrapped;
  function Wrapper(given: Record<string, unknown>): ReactNode {
    if (isComponent(given)) {
      const [fallback, component] = [Component, given].map(getDisplayName);
      throw new TypeError(
        `${name}(${fallback}) wraps ${fallback}, and is no HOC. To make that the fallback, write ${name}({ fallback: ${fallback} })(${component}).`,
      );
    }
    const { ref = null, ...props } = given;
    return useRender(props, ref);
  }
  return copyStatics(Wrapper, Wrapped);
}

/**
 * Lets a HOC whose options are all optional be used as `withX(Component)` and as
 * `withX(Component, options)` too. `known` names its options. A guard checks its own.
 */
export function orBare<Either>(
  name: string,
  configure: () => AnyHoc,
  known?: readonly string[] | 'guard',
): Either {
  const callee = { name, guard: known === 'guard' };
  function apply(given: unknown[]): unknown {
    const [first] = given;
    const wraps = isComponent(first);
    // An explicit `undefined` is far more often a bad import than a wish for the defaults.
    const isOptions = given.length === 0 || (first != null && !isValidElement(first));
    expectUsage(wraps || isOptions, name, 'a component or options', first);
    checkArguments(callee, given, wraps ? 2 : 1);

    let options = wraps ? given.slice(1, 2) : given.slice(0, 1);
    if (known && known !== 'guard') {
      if (process.env.NODE_ENV !== 'production') checkOptions(callee, options[0], known);
      options = options.filter(
        (value) => value && typeof value === 'object' && !('$$typeof' in value),
      );
    }
    const hoc: AnyHoc = Reflect.apply(configure, undefined, options);
    if (!wraps) return hoc;
    const Wrapped = loosen(hoc)(loosen(first));
    const mayBeFallback =
      process.env.NODE_ENV !== 'production' && given.length === 1 && known?.includes('fallback');
    return mayBeFallback ? explainingMisuse(name, Wrapped, first) : Wrapped;
  }

  const either = (...all: unknown[]): unknown => {
    const given = meantArguments(all);
    // To a guard, a word is a role.
    if (callee.guard || !isTag(given[0])) return apply(given);
    const Wrapped = apply([asComponent(given[0]), ...given.slice(1)]) as Inner;
    // The word may also be a stray option, as in `withAnalytics('header')(Header)`. Only the use tells.
    const Either = (props: object): unknown =>
      isComponent(props) ? loosen(apply(given) as AnyHoc)(loosen(props)) : <Wrapped {...props} />;
    return Object.assign(Either, { displayName: Wrapped.displayName });
  };
  if (callee.guard) guards.add(either);
  return either as Either;
}
