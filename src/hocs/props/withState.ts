'use client';

import { useCallback, useEffect, useState, type SetStateAction } from 'react';
import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectName } from '../core/expectUsage';
import type { Hoc, HocOf, Step, Supply } from '../core/Hoc';
import type { None } from '../../waits/core/None';

/** Takes the next value, or a function of the last. `done` is called once that has rendered. */
export type SetState<Value> = (next: SetStateAction<Value>, done?: () => void) => void;

type Stateful<Name extends string, SetterName extends string, Value> = Record<Name, Value> &
  Record<SetterName, SetState<Value>>;

/** What is further in says that the state is: through the value, or else through the setter. */
type Declared<Props, Name, SetterName> = Name extends keyof Props
  ? Props[Name]
  : SetterName extends keyof Props
    ? Props[SetterName] extends ((next: infer Next) => unknown) | undefined
      ? Exclude<Next, (last: never) => unknown>
      : never
    : never;

/** `null` or `[]` says nothing of what a state will hold, so the component's word is taken. */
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
 * Keeps one value for each instance. It injects the value as `name`, and a stable function that
 * sets it as `setterName`. `initial` is the first value, or a function of the props that gives it.
 *
 * @param name The prop that holds the value.
 * @param setterName The prop that sets it. It takes a value, or a function of the last one.
 * @param initial The first value, or a function of the props that gives it.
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
