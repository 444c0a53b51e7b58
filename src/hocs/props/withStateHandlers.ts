'use client';

import { useReducer, useState } from 'react';
import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectFunction, expectUsage } from '../core/expectUsage';
import type { Hoc } from '../core/Hoc';
import type { None } from '../../waits/core/None';

type Updater<State, Needs> = (
  state: State,
  props: Needs,
) => (...args: never[]) => Partial<State> | null | undefined | void;

/** The functions that the component gets: one for each updater, with its arguments. */
export type StateHandlers<Updaters> = {
  [Name in keyof Updaters]: Updaters[Name] extends (
    ...given: never
  ) => (...args: infer Args) => unknown
    ? (...args: Args) => void
    : never;
};

/**
 * Adds an object of state. It injects each field, and a stable function for each updater.
 *
 * @param initial The initial state, or a function that gets the props and returns it.
 * @param updaters Each is written `(state, props) => (...args) => changes`. Returning nothing
 * changes nothing.
 * @injects The fields of the state, and one function for each updater.
 * @needs What `initial` and the updaters read.
 */
export function withStateHandlers<
  State extends object,
  Updaters,
  Needs extends object = None,
  First extends object = None,
>(
  initial: ((props: First) => State) | State,
  updaters: Updaters & Record<string, Updater<NoInfer<State>, Needs>>,
): Hoc<State & StateHandlers<Updaters>, Needs & First>;
export function withStateHandlers(
  initial: object | ((props: object) => object),
  updaters: Record<string, Updater<object, object>>,
  ...extra: []
): unknown {
  const name = 'withStateHandlers';
  // Updaters may read only the props, so there may be no initial state.
  expectUsage(
    initial == null || Object(initial) === initial,
    name,
    'its first state as an object or a function',
    initial,
  );
  expectUsage(typeof updaters === 'object' && !!updaters, name, 'an object of updaters', updaters);
  for (const [key, updater] of Object.entries(updaters))
    expectFunction(name, `\`${key}\``, updater);
  checkArguments({ name }, [initial, updaters, ...extra], 2);
  return createHoc(
    name,
    function useStateHandlers(props, render: Render<object>) {
      // A reducer runs during the render, and so sees the props that come with the same event.
      const [state, dispatch] = useReducer(
        (last: object, [key, args]: [string, never[]]) => {
          const update = updaters[key]?.(last, props);
          expectFunction(name, `the result of \`${key}(state, props)\``, update);
          const changes = update?.(...args);
          return changes ? { ...last, ...changes } : last;
        },
        props,
        (first): object => (typeof initial === 'function' ? initial(first) : initial),
      );
      const [handlers] = useState(() =>
        Object.fromEntries(
          Object.keys(updaters).map((key) => [key, (...args: never[]) => dispatch([key, args])]),
        ),
      );
      return render({ ...state, ...handlers });
    },
    { overrides: true },
  );
}
