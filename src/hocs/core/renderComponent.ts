import { asComponent } from './asComponent';
import { defineHoc } from './defineHoc';
import { element } from './element';
import { checkArguments, expectUsage } from './expectUsage';
import type { AnyComponent, HocOf, PropsOf, Step, Tag, Without } from './Hoc';
import { isComponent } from '../../waits/core/isComponent';

/** Ignores the wrapped component, and takes `Props`. */
export declare class ReplaceStep<Props> extends Step {
  outer: Props;
  guards: this['innerGuards'];
  replaces: true;
}

/**
 * Renders `Other` in place of the wrapped component, with the same props. Use it with `branch`. The
 * `ref` is not passed to `Other`.
 *
 * @param Other The component, or the tag name, to render.
 * @needs The props of `Other`.
 */
export function renderComponent<Other extends AnyComponent | Tag>(
  Other: Other,
  ...extra: []
): HocOf<[ReplaceStep<Without<PropsOf<Other>, 'ref'>>]> {
  const Shown = asComponent(Other);
  expectUsage(isComponent(Shown), 'renderComponent', 'a component to render', Other);
  checkArguments({ name: 'renderComponent' }, [Other, ...extra], 1);
  return defineHoc('renderComponent', () => (props) => element(Shown, props, null));
}
