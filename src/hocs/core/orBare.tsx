import { isValidElement, type ReactNode } from 'react';
import { asComponent, isTag } from './asComponent';
import { loosen, type Inner } from './casts';
import { guards } from './checkedHoc';
import { copyStatics } from './copyStatics';
import { checkArguments, checkOptions, expectUsage, meantArguments } from './expectUsage';
import { getDisplayName } from './getDisplayName';
import type { AnyComponent, AnyHoc } from './Hoc';
import { isComponent } from '../../waits/core/isComponent';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/**
 * In development, explains the mistake `withX(Fallback)(Component)`, which calls the wrapper as a
 * function. That needs a callable wrapper, so it only applies to plain function components, which
 * need no `forwardRef`.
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
 * Lets a HOC whose options are all optional also be called as `withX(Component)` or
 * `withX(Component, options)`. `known` lists its options. A guard checks its own.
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
    // An explicit `undefined` is usually a bad import, so do not treat it as "no options".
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
    // A guard reads a string as a role, and never as a tag name.
    if (callee.guard || !isTag(given[0])) return apply(given);
    const Wrapped = apply([asComponent(given[0]), ...given.slice(1)]) as Inner;
    // The string may be a tag, or a misplaced option as in `withAnalytics('header')(Header)`. The
    // next call tells which.
    const Either = (props: object): unknown =>
      isComponent(props) ? loosen(apply(given) as AnyHoc)(loosen(props)) : <Wrapped {...props} />;
    return Object.assign(Either, { displayName: Wrapped.displayName });
  };
  if (callee.guard) guards.add(either);
  return either as Either;
}
