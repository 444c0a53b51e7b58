import { loosen, type Inner } from './casts';
import { hasGuard } from './checkedHoc';
import { defineHoc } from './defineHoc';
import { element } from './element';
import { checkArguments, expectFunction, expectUsage } from './expectUsage';
import { getDisplayName } from './getDisplayName';
import type { Both, Fold, Guard, HocOf, InjectStep, KeysOf, Step } from './Hoc';
import { isComponent } from '../../waits/core/isComponent';
import type { None } from '../../waits/core/None';
import type { AnyHoc, StepsOf } from './StepsOf';

/**
 * The caller must pass the props of both sides, since either may render. `RulesOut` is `'loading'`
 * or `'error'` when the branch does the job of `withLoading` or `withError`.
 */
export declare class BranchStep<Left, Right, RulesOut extends string = never> extends Step {
  outer: Both<Fold<Left, this['inner']>['outer'], Fold<Right, this['inner']>['outer']>;
  guards:
    | (Fold<Left, this['inner'], this['innerGuards']>['guards'] &
        Fold<Right, this['inner'], this['innerGuards']>['guards'])
    | Guard<KeysOf<this['inner']>, RulesOut>;
}

/** The props that a test with no annotation can read. Each is branded, so its return type shows which it read. */
interface Flags {
  loading: boolean & { '~reads': { loading?: boolean } };
  error: { '~reads': { error?: unknown } } | undefined;
}

type Reads<Needs, Result> = Flags extends Needs
  ? [Needs] extends [Flags]
    ? [NonNullable<Result>] extends [{ '~reads': infer Props }]
      ? Props
      : None
    : Needs
  : Needs;

/** A branch that tests only those flags, and replaces the component, guarantees that the component has its data. */
type RuledOut<Props, Left> = Left extends [{ replaces: true }]
  ? keyof Props extends 'loading' | 'error'
    ? keyof Props
    : never
  : never;

type BranchSteps<Props, Left, Right> = [
  InjectStep<None, Props>,
  BranchStep<StepsOf<[Left]>, StepsOf<[Right]>, RuledOut<Props, StepsOf<[Left]>>>,
];

/** Applies one side, with a clear error for the common mistake of passing a component in place of a HOC. */
function applySide(hoc: AnyHoc, Component: Inner): Inner {
  let cause: unknown;
  try {
    const Side = loosen(hoc)(Component);
    if (isComponent(Side) || typeof Side === 'string') return Side;
  } catch (error) {
    // A component may throw when it is called outside a render. Only rethrow errors from a real
    // HOC.
    if (typeof hoc === 'function' && !/^[A-Z]/.test(hoc.name)) throw error;
    cause = error;
  }
  const name = getDisplayName(Object(hoc));
  const advice = `branch takes HOCs, and ${name} is not one. To show a component, write renderComponent(${name}).`;
  throw Object.assign(new TypeError(advice), { cause });
}

/**
 * Wraps the component in `left` while `test` returns true, and otherwise in `right`, if given.
 * Switching sides remounts the component.
 *
 * @param test Gets the props, and returns whether to use `left`.
 * @param left The HOC for when the test passes.
 * @param right The HOC for when it fails.
 * @injects What the active side injects.
 * @needs What `test` reads, and what both sides need.
 * @consumes What the active side consumes.
 */
export function branch<
  Left extends AnyHoc,
  Needs extends object = Flags,
  Right extends AnyHoc = HocOf<[]>,
  Result = unknown,
>(
  test: (props: Needs) => Result,
  left: Left,
  right?: Right,
  ...extra: []
): HocOf<BranchSteps<Reads<Needs, Result>, Left, Right>> {
  expectFunction('branch', 'its test', test);
  expectUsage(isComponent(left), 'branch', 'a function as the HOC for when the test passes', left);
  checkArguments({ name: 'branch' }, [test, left, right, ...extra], 3);
  return defineHoc<BranchSteps<Reads<Needs, Result>, Left, Right>, Needs>(
    'branch',
    (Component) => {
      const Passed = applySide(left, Component);
      const Failed = right ? applySide(right, Component) : Component;
      return (props, ref) => element(test(props) ? Passed : Failed, props, ref);
    },
    { guard: hasGuard([left, right]) },
  );
}
