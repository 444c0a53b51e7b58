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
 * The caller has to satisfy both sides, since either may be taken. `RulesOut` is `'loading'` or
 * `'error'` where the branch stands in for `withLoading` or `withError`.
 */
export declare class BranchStep<Left, Right, RulesOut extends string = never> extends Step {
  outer: Both<Fold<Left, this['inner']>['outer'], Fold<Right, this['inner']>['outer']>;
  guards:
    | (Fold<Left, this['inner'], this['innerGuards']>['guards'] &
        Fold<Right, this['inner'], this['innerGuards']>['guards'])
    | Guard<KeysOf<this['inner']>, RulesOut>;
}

/** What a test with no annotation can read. Each flag is marked, so that the test's result tells which it was. */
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

/** A test of nothing but those flags, which replaces the component, keeps it from missing data. */
type RuledOut<Props, Left> = Left extends [{ replaces: true }]
  ? keyof Props extends 'loading' | 'error'
    ? keyof Props
    : never
  : never;

type BranchSteps<Props, Left, Right> = [
  InjectStep<None, Props>,
  BranchStep<StepsOf<[Left]>, StepsOf<[Right]>, RuledOut<Props, StepsOf<[Left]>>>,
];

/** Applies one side. Articles often put a component there, which would be called as if it were a HOC. */
function applySide(hoc: AnyHoc, Component: Inner): Inner {
  let cause: unknown;
  try {
    const Side = loosen(hoc)(Component);
    if (isComponent(Side) || typeof Side === 'string') return Side;
  } catch (error) {
    // What has a component's name may well throw outside a render. A HOC's own error goes on as it is.
    if (typeof hoc === 'function' && !/^[A-Z]/.test(hoc.name)) throw error;
    cause = error;
  }
  const name = getDisplayName(Object(hoc));
  const advice = `branch takes HOCs, and ${name} is not one. To show a component, write renderComponent(${name}).`;
  throw Object.assign(new TypeError(advice), { cause });
}

/**
 * Wraps the component in `left` while `test` passes, and otherwise in `right`, or in nothing.
 * A change of side mounts the component afresh.
 *
 * @param test Says from the props which side to take.
 * @param left The HOC for when the test passes.
 * @param right The HOC for when it fails.
 * @injects What the side that is taken injects.
 * @needs What `test` reads, and what both sides need.
 * @consumes What the side that is taken consumes.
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
