'use client';

import { useRef, useState } from 'react';
import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectFunction, expectUsage } from '../core/expectUsage';
import type { Hoc } from '../core/Hoc';
import type { None } from '../../waits/core/None';

type Handler = (...args: never[]) => unknown;
type Creators<Needs, Handlers> = {
  [Name in keyof Handlers]: (props: Needs) => Handlers[Name];
} & Record<string, (props: Needs) => Handler>;
type Loose = Record<string, (props: object) => Handler>;

/**
 * Injects stable event handlers that always see the latest props. Write each as
 * `(props) => (...args) => …`. You can also pass a function that gets the initial props and returns
 * the object. It runs once for each instance.
 *
 * @param creators For each handler, a function from the props to that handler.
 * @injects One function for each handler.
 * @needs What the handlers read.
 */
export function withHandlers<Handlers, Needs extends object = None, First extends object = None>(
  creators: (firstProps: First) => Creators<Needs, Handlers>,
): Hoc<Handlers, Needs & First>;
export function withHandlers<Handlers, Needs extends object = None>(
  creators: Creators<Needs, Handlers>,
): Hoc<Handlers, Needs>;
export function withHandlers(
  creators: Loose | ((firstProps: object) => Loose),
  ...extra: []
): unknown {
  expectUsage(Object(creators) === creators, 'withHandlers', 'an object or a function', creators);
  checkArguments({ name: 'withHandlers' }, [creators, ...extra], 1);
  return createHoc(
    'withHandlers',
    function useHandlers(props, render: Render<object>) {
      const latest = useRef(props);
      // Set during render, because the component may call a handler while it renders.
      latest.current = props;
      const [handlers] = useState(() => {
        const entries = Object.entries(typeof creators === 'function' ? creators(props) : creators);
        return Object.fromEntries(
          entries.map(([name, create]) => [
            name,
            (...args: never[]) => {
              const handler = create(latest.current);
              expectFunction('withHandlers', `the result of \`${name}(props)\``, handler);
              return handler(...args);
            },
          ]),
        );
      });
      return render(handlers);
    },
    { overrides: true },
  );
}
