'use client';

import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectFunction, expectName } from '../core/expectUsage';
import type { Hoc } from '../core/Hoc';
import type { None } from '../../waits/core/None';

/**
 * Makes any hook a single-prop HOC: what `useValue(props)` returns becomes the prop `name`.
 *
 * @param name The prop that the component gets the value as.
 * @param useValue Any hook. It gets the props.
 * @injects The prop `name`.
 * @needs What `useValue` reads.
 */
export function withHook<Name extends string, Value, Needs extends object = None>(
  name: Name,
  useValue: (props: Needs) => Value,
): Hoc<Record<Name, Value>, Needs>;
export function withHook(
  name: string,
  useValue: (props: object) => unknown,
  ...extra: []
): unknown {
  expectName('withHook', name);
  expectFunction('withHook', 'its hook', useValue);
  checkArguments({ name: 'withHook' }, [name, useValue, ...extra], 2);
  return createHoc(
    'withHook',
    function useHook(props, render: Render<object>) {
      return render({ [name]: useValue(props) });
    },
    { overrides: useValue.length > 0 },
  );
}
