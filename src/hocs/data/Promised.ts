'use client';

import type { ReactNode } from 'react';
import type { Inner } from '../core/casts';
import { checkArguments, checkOptions, meantArguments } from '../core/expectUsage';
import type { AnyComponent, PropsOf, Statics, Tag, Without } from '../core/Hoc';
import type { AsyncOptions } from './AsyncOptions';
import { asyncOptionNames, createAsyncHoc } from './createAsyncHoc';
import { stateOf } from './stateOf';
import { usePromise } from '../../waits/data/usePromise';

/** The caller's own props and the promise's fields together must make up `Props`. */
export type PromisedComponent<Name extends string, Props> = <Fields extends Partial<Props>>(
  props: Record<Name, Fields | PromiseLike<Fields>> &
    NoInfer<Without<Props, keyof Fields> & Partial<Without<Props, Name>>>,
) => ReactNode;

/** These fallbacks do not get the caller's props. If they need to, use `withPromise`. */
export type PromisedOptions<Fields = unknown> = Omit<AsyncOptions<Fields>, 'props' | 'passStates'>;

/**
 * The classic form of `withPromise`: the caller passes a promise of an object as the prop `name`
 * (by default `promise`), and the component gets that object's fields as props.
 *
 * @param name The prop that the caller passes the promise as. The default is `promise`.
 * @param Component What to wrap.
 * @injects The fields of the promised object.
 * @needs The promise, as the prop `name`.
 * @consumes That promise.
 */
export function Promised<Component extends AnyComponent>(
  Component: Component,
): PromisedComponent<'promise', PropsOf<Component>> & Statics<Component>;
export function Promised<Component extends AnyComponent>(
  Component: Component,
  options: PromisedOptions<Partial<PropsOf<Component>>>,
): PromisedComponent<'promise', PropsOf<Component>> & Statics<Component>;
export function Promised<Name extends string, Component extends AnyComponent | Tag>(
  name: Name,
  Component: Component,
  options?: PromisedOptions<Partial<PropsOf<Component>>>,
): PromisedComponent<Name, PropsOf<Component>> & Statics<Component>;
export function Promised(...all: unknown[]): unknown {
  const given = meantArguments(all);
  const isNamed = typeof given[0] === 'string';
  const [name, Component, options] = isNamed ? given : ['promise', ...given];
  const known = asyncOptionNames.filter((option) => option !== 'props' && option !== 'passStates');
  checkArguments({ name: 'Promised' }, given, isNamed ? 3 : 2);
  checkOptions({ name: 'Promised' }, options, known);
  const own = Object.entries(Object(options)).filter(([option]) => known.includes(option));
  const prop = String(name);
  return createAsyncHoc(
    'Promised',
    prop,
    function useSource(props) {
      return stateOf(usePromise(props[prop]));
    },
    { ...Object.fromEntries(own), props: (fields) => Object(fields) },
    [prop],
  )(Component as Inner);
}
