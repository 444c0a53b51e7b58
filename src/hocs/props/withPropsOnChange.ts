'use client';

import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectFunction, expectUsage } from '../core/expectUsage';
import type { Hoc } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { useWithPrevious } from '../../waits/core/useWithPrevious';
import type { Literal } from './withProps';

type Props = Record<string, unknown>;

/**
 * Like `withProps`, but memoised until certain props change. Use it for slow computations.
 *
 * @param when The names of the props to watch, or a function that gets the previous and next props
 * and returns whether to recompute.
 * @param create Returns the props to add.
 * @injects What `create` last returned.
 * @needs What `create` reads.
 */
export function withPropsOnChange<Injects extends Literal & object, Needs extends object = None>(
  when: readonly NoInfer<keyof Needs & string>[] | ((last: Needs, next: Needs) => unknown),
  create: (props: Needs) => Injects,
): Hoc<Injects, Needs>;
export function withPropsOnChange(
  when: readonly string[] | ((last: Props, next: Props) => unknown),
  create: (props: Props) => object,
  ...extra: []
): unknown {
  const isValid = typeof when === 'function' || Array.isArray(when);
  expectUsage(isValid, 'withPropsOnChange', 'a list of prop names or a function first', when);
  expectFunction('withPropsOnChange', 'its second argument', create);
  checkArguments({ name: 'withPropsOnChange' }, [when, create, ...extra], 2);
  const hasChanged =
    typeof when === 'function'
      ? when
      : (last: Props, next: Props) => when.some((name) => !Object.is(last[name], next[name]));
  return createHoc(
    'withPropsOnChange',
    function useDerived(props: Props, render: Render<object>) {
      const { added } = useWithPrevious<{ props: Props; added: object }>((last) => ({
        props,
        added: last && !hasChanged(last.props, props) ? last.added : create(props),
      }));
      return render(added);
    },
    { overrides: true },
  );
}
