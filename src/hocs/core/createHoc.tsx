import type { Key, ReactElement, ReactNode } from 'react';
import { defineHoc } from './defineHoc';
import { element } from './element';
import { checkArguments, checkOptions } from './expectUsage';
import { getDisplayName } from './getDisplayName';
import type { Hoc } from './Hoc';
import type { None } from '../../waits/core/None';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** Returns the wrapped component's element, with the caller's props and `ref` plus `injected`. */
export type Render<Injects = None> = (
  ...injected: None extends Injects ? [injected?: Injects] : [injected: Injects]
) => ReactElement;

export interface HocOptions<Consumes> {
  /** Props that the HOC uses and does not pass on. */
  consumes?: readonly Consumes[];
  /** Set it if the HOC overrides the caller's props on purpose, to turn off the warning. */
  overrides?: boolean;
  /** Set it if the HOC restricts access. It then throws on an argument that it does not understand. */
  guard?: boolean;
  /** A hook that returns a key for the current user. When the key changes, the whole chain is remounted. */
  useOwner?: () => Key;
}

/** Returns a copy, since `delete` would make every later use of the object slow. */
function without(props: object, keys: readonly string[]): object {
  const kept: Record<string, unknown> = {};
  for (const key in props) if (!keys.includes(key)) kept[key] = Reflect.get(props, key);
  return kept;
}

/**
 * Creates a HOC that forwards `ref`, copies statics and has a display name. `useRender` is the body
 * of the wrapper: it may call hooks, and calls `render` to get the wrapped component.
 *
 * @param name The name of the HOC, for display names and messages.
 * @param useRender The body of the wrapper. It gets the props, `render` and the component's name.
 * @injects What is passed to `render`.
 * @needs The props that `useRender` declares.
 * @consumes The props listed in `consumes`.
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
  ...extra: []
): Hoc<Injects, Needs, Consumes> {
  if (process.env.NODE_ENV !== 'production') {
    checkArguments({ name: 'createHoc' }, [name, useRender, options, ...extra], 3);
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
