import { asComponent } from './asComponent';
import { asHoc, type Inner } from './casts';
import { checkArguments, expectUsage } from './expectUsage';
import type { HocOf } from './Hoc';
import { isComponent } from '../../waits/core/isComponent';

/** The HOCs that restrict access. They throw on a bad argument, where other HOCs only warn. */
export const guards = /* @__PURE__ */ new WeakSet<object>();

/** Whether any of `hocs` is a guard, or was made from one. */
export function hasGuard(hocs: readonly (object | undefined)[]): boolean {
  return hocs.some((hoc) => hoc && guards.has(hoc));
}

/** Wraps `enhance` to check that it is called with exactly one component. */
export function checkedHoc<Steps>(
  name: string,
  enhance: (Component: Inner) => unknown,
  guard?: boolean,
): HocOf<Steps> {
  const hoc = (...given: [Inner]): unknown => {
    const Component = asComponent(given[0]);
    expectUsage(isComponent(Component), name, 'a component to wrap', Component);
    checkArguments({ name, guard }, given, 1);
    return enhance(Component);
  };
  if (guard) guards.add(hoc);
  return asHoc(hoc);
}
