'use client';

import { useCallback, useEffect, useState, type SetStateAction } from 'react';
import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectName } from '../core/expectUsage';
import type { Hoc, HocOf, Step, Supply } from '../core/Hoc';
import type { None } from '../../waits/core/None';

/** Takes the next value, or an updater function. `done` is called after the render. */
export type SetState<Value> = (next: SetStateAction<Value>, done?: () => void) => void;

type Stateful<Name extends string, SetterName extends string, Value> = Record<Name, Value> &
  Record<SetterName, SetState<Value>>;

/** The state's type as the wrapped component declares it, from its value prop or else its setter. */
type Declared<Props, Name, SetterName> = Name extends keyof Props
  ? Props[Name]
  : SetterName extends keyof Props
    ? Props[SetterName] extends ((next: infer Next) => unknown) | undefined
      ? Exclude<Next, (last: never) => unknown>
      : never
    : never;

/** `null` or `[]` does not tell the state's type, so take it from the component's props. */
export declare class EmptyStateStep<
  Name extends string,
  SetterName extends string,
  Empty,
> extends Step {
  outer: Supply<
    this['inner'],
    Stateful<Name, SetterName, Empty | Declared<this['inner'], Name, SetterName>>
  >;
  guards: this['innerGuards'];
  reads: None;
  gives: Stateful<Name, SetterName, Empty>;
}

/**
 * Adds state, like `useState`. It injects the value as `name`, and a stable setter as `setterName`.
 *
 * @param name The prop that holds the value.
 * @param setterName The prop that sets it. It takes a value or an updater function.
 * @param initial The initial value, or a function that gets the props and returns it.
 * @injects The props `name` and `setterName`.
 * @needs What a function `initial` reads.
 */
export function withState<
  Name extends string,
  SetterName extends string,
  Empty extends null | undefined | never[],
>(
  name: Name,
  setterName: SetterName,
  initial: Empty,
): HocOf<[EmptyStateStep<Name, SetterName, Empty>]>;
export function withState<
  Name extends string,
  SetterName extends string,
  Value,
  Needs extends object = None,
>(
  name: Name,
  setterName: SetterName,
  initial: Value | ((props: Needs) => Value),
): Hoc<Record<Name, Value> & Record<SetterName, SetState<Value>>, Needs>;
export function withState(
  name: string,
  setterName: string,
  initial: unknown,
  ...extra: []
): unknown {
  expectName('withState', name);
  expectName('withState', setterName);
  checkArguments({ name: 'withState' }, [name, setterName, initial, ...extra], 3);
  const derived = typeof initial === 'function';
  return createHoc(
    'withState',
    function useOwnState(props, render: Render<object>) {
      const [value, setValue] = useState<unknown>(() => (derived ? initial(props) : initial));
      const [waiting, setWaiting] = useState<(() => void)[]>();
      useEffect(() => waiting?.splice(0).forEach((done) => done()), [waiting]);
      const set = useCallback<SetState<unknown>>((next, done) => {
        setValue(next);
        // As an event handler, the setter may get anything as its second argument.
        if (typeof done === 'function') setWaiting((others = []) => [...others, done]);
      }, []);
      return render({ [name]: value, [setterName]: set });
    },
    { overrides: derived },
  );
}
