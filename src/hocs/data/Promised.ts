'use client';

import type { ReactNode } from 'react';
import { loosen } from '../core/createHoc';
import type { AnyComponent, PropsOf, Statics, Without } from '../core/Hoc';
import { createAsyncHoc } from './createAsyncHoc';
import { usePromise } from './usePromise';

/** Between them, the caller's own props and the promised fields have to make up `Props`. */
export type PromisedComponent<Name extends string, Props> = <Fields extends Partial<Props>>(
  props: Record<Name, Fields | PromiseLike<Fields>> &
    NoInfer<Without<Props, keyof Fields> & Partial<Props>>,
) => ReactNode;

/**
 * The classic form of `withPromise`: the caller passes a promise of an object as the prop `name`
 * (by default `promise`), and the component gets that object's fields as props.
 */
export function Promised<Component extends AnyComponent>(
  Component: Component,
): PromisedComponent<'promise', PropsOf<Component>> & Statics<Component>;
export function Promised<Name extends string, Component extends AnyComponent>(
  name: Name,
  Component: Component,
): PromisedComponent<Name, PropsOf<Component>> & Statics<Component>;
export function Promised(...given: [AnyComponent] | [string, AnyComponent]): unknown {
  const [name, Component] = given.length === 2 ? given : ['promise', given[0]];
  return createAsyncHoc(
    'Promised',
    name,
    function useSource(props) {
      return usePromise(props[name]);
    },
    { props: (fields) => Object(fields) },
    [name],
  )(loosen(Component));
}
