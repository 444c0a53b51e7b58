import { defineHoc, element, hasGuard, loosen } from './createHoc';
import { checkArguments, expectFunction } from './expectUsage';
import type { Both, Fold, HocOf, InjectStep, None, Step } from './Hoc';
import type { AnyHoc, StepsOf } from './StepsOf';

/** The caller has to satisfy both sides, since either may be taken. */
export interface BranchStep<Left, Right> extends Step {
  outer: Both<Fold<Left, this['inner']>['outer'], Fold<Right, this['inner']>['outer']>;
  guards: Fold<Left, this['inner'], this['innerGuards']>['guards'] &
    Fold<Right, this['inner'], this['innerGuards']>['guards'];
}

type BranchSteps<Needs, Left, Right> = [
  InjectStep<None, Needs>,
  BranchStep<StepsOf<[Left]>, StepsOf<[Right]>>,
];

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
  Needs extends object = None,
  Right extends AnyHoc = HocOf<[]>,
>(
  test: (props: Needs) => unknown,
  left: Left,
  right?: Right,
): HocOf<BranchSteps<Needs, Left, Right>> {
  expectFunction('branch', 'its test', test);
  expectFunction('branch', 'the HOC for when the test passes', left);
  checkArguments({ name: 'branch' }, arguments, 3);
  return defineHoc<BranchSteps<Needs, Left, Right>, Needs>(
    'branch',
    (Component) => {
      const Passed = loosen(left)(Component);
      const Failed = right ? loosen(right)(Component) : Component;
      return (props, ref) => element(test(props) ? Passed : Failed, props, ref);
    },
    { guard: hasGuard([left, right]) },
  );
}
