import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectUsage } from '../core/expectUsage';
import type { Hoc } from '../core/Hoc';
import type { None } from '../../waits/core/None';

/** Any value. As a constraint it stops `'primary'` from widening to `string`, without making anything readonly. */
export type Literal =
  | ''
  | 0
  | boolean
  | NonNullable<unknown>
  | null
  | undefined
  | Literal[]
  | { [key: string]: Literal };

/**
 * Adds props: fixed ones, or ones computed from the caller's.
 *
 * @param added The props to add, or a function that gets the caller's props and returns them.
 * @injects Those props.
 * @needs What the function reads.
 */
export function withProps<Injects extends Literal & object, Needs extends object = None>(
  added: (props: Needs) => Injects,
): Hoc<Injects, Needs>;
export function withProps<Injects extends Literal & object>(added: Injects): Hoc<Injects>;
export function withProps(added: object | ((props: object) => object), ...extra: []): unknown {
  expectUsage(Object(added) === added, 'withProps', 'an object or a function', added);
  checkArguments({ name: 'withProps' }, [added, ...extra], 1);
  const derived = typeof added === 'function';
  return createHoc(
    'withProps',
    (props, render: Render<object>) => render(derived ? added(props) : added),
    { overrides: derived },
  );
}
