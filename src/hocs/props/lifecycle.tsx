'use client';

import { Component, type ErrorInfo, type ForwardedRef, type ReactNode } from 'react';
import { defineHoc } from '../core/defineHoc';
import { element } from '../core/element';
import { checkArguments, checkOptions, expectUsage } from '../core/expectUsage';
import type { Hoc } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { useIsSample } from '../../waits/skeleton/useIsSample';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** The methods of a class component, without `render`. Each has `this.props`, `this.state` and `this.setState`. */
export interface LifecycleMethods<Needs = None, State = None> {
  /** The initial state. Its fields are injected as props, as is anything that `this.setState` adds. */
  state?: State;
  /** Called once the component is on screen. */
  componentDidMount?(): unknown;
  /** Called after each later render. */
  componentDidUpdate?(lastProps: Needs, lastState: State, snapshot: unknown): unknown;
  /** Called before the component is removed. */
  componentWillUnmount?(): unknown;
  /** Returns `false` to skip a render. */
  shouldComponentUpdate?(nextProps: Needs, nextState: State): boolean;
  /** Reads the page before an update. `componentDidUpdate` gets the result. */
  getSnapshotBeforeUpdate?(lastProps: Needs, lastState: State): unknown;
  /** Called when a child throws while rendering. */
  componentDidCatch?(error: unknown, info: ErrorInfo): unknown;
  /** Called before the first render. React advises against it. */
  UNSAFE_componentWillMount?(): unknown;
  /** Called before new props are rendered. React advises against it. */
  UNSAFE_componentWillReceiveProps?(nextProps: Needs): unknown;
  /** Called before each later render. React advises against it. */
  UNSAFE_componentWillUpdate?(nextProps: Needs, nextState: State): unknown;
}

type Spec<Needs, State, Own> = LifecycleMethods<Needs, State> &
  Own &
  ThisType<Component<Needs, State> & Omit<Own, keyof LifecycleMethods>>;

function warnOfUncalled(spec: object): void {
  const older = ['componentWillMount', 'componentWillReceiveProps', 'componentWillUpdate'];
  const known = [
    'componentDidMount',
    'componentDidUpdate',
    'componentWillUnmount',
    'shouldComponentUpdate',
    'getSnapshotBeforeUpdate',
    'componentDidCatch',
    ...older.flatMap((name) => [name, `UNSAFE_${name}`]),
  ];
  // Any other name is the user's own method or field.
  const meant = Object.entries(spec).filter(([name]) =>
    /^(UNSAFE_|component[A-Z]|render$)/.test(name),
  );
  checkOptions({ name: 'lifecycle' }, Object.fromEntries(meant), known);
}

/**
 * Gives the component the lifecycle methods of a class, for code that comes from recompose. To
 * fetch data, prefer `withData`, which aborts old requests and shows loading and error states. No
 * method is called for a skeleton's sample.
 *
 * @injects The fields of its state.
 * @needs What its methods read from `this.props`.
 */
export function lifecycle<
  Needs extends object = None,
  State extends object = None,
  Own extends object = None,
>(spec: Spec<Needs, State, Own> & { state: unknown }): Hoc<State, Needs>;
export function lifecycle<
  Needs extends object = None,
  State extends object = None,
  Own extends object = None,
>(spec: Spec<Needs, State, Own>): Hoc<Partial<State>, Needs>;
export function lifecycle(spec: LifecycleMethods<object, object>, ...extra: []): unknown {
  expectUsage(typeof spec === 'object' && spec !== null, 'lifecycle', 'an object of methods', spec);
  checkArguments({ name: 'lifecycle' }, [spec, ...extra], 1);
  if (process.env.NODE_ENV !== 'production') warnOfUncalled(spec);
  return defineHoc('lifecycle', (Inner) => {
    class Lifecycle extends Component<{ '~ref'?: ForwardedRef<unknown> }, object> {}
    Object.assign(Lifecycle.prototype, spec, {
      render(this: Lifecycle): ReactNode {
        const { '~ref': ref = null, ...props } = this.props;
        return element(Inner, props, ref, this.state);
      },
    });
    return function useLifecycle(props, ref) {
      return useIsSample() ? (
        element(Inner, props, ref, spec.state)
      ) : (
        <Lifecycle {...props} {...(ref && { '~ref': ref })} />
      );
    };
  });
}
