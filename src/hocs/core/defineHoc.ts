import { createElement, forwardRef, type ForwardedRef, type Key, type ReactNode } from 'react';
import type { Inner } from './casts';
import { checkedHoc } from './checkedHoc';
import { copyStatics } from './copyStatics';
import { getDisplayName } from './getDisplayName';
import type { HocOf } from './Hoc';

/** The static by which `useOwner` reaches the HOCs further out, whose state is that owner's too. */
const OWNER = /* @__PURE__ */ Symbol('useOwner');

/** One type for every wrapper, so that Fast Refresh finds the same tree after an edit. */
function Owned({ useBody }: { useBody: () => ReactNode }): ReactNode {
  return useBody();
}

/**
 * The contract that every HOC shares: it checks its input, forwards `ref`, copies statics and has a
 * name. `prepare` runs once for each wrapped component, and gives the wrapper's render function.
 */
export function defineHoc<Steps, Props extends object = Record<string, unknown>>(
  name: string,
  prepare: (Component: Inner) => (props: Props, ref: ForwardedRef<unknown>) => ReactNode,
  options: { guard?: boolean; useOwner?: () => Key } = {},
): HocOf<Steps> {
  function enhance(Component: Inner): object {
    const useRender = prepare(Component);
    const useOwner: typeof options.useOwner = options.useOwner ?? Reflect.get(Component, OWNER);
    const Wrapper = forwardRef(
      useOwner
        ? function useOwned(props, ref) {
            const useBody = (): ReactNode => useRender(props as Props, ref);
            return createElement(Owned, { key: useOwner(), useBody });
          }
        : function useUnowned(props, ref) {
            return useRender(props as Props, ref);
          },
    );
    Wrapper.displayName = `${name}(${getDisplayName(Component)})`;
    if (useOwner) Object.defineProperty(Wrapper, OWNER, { value: useOwner });
    return copyStatics(Wrapper, Component);
  }
  return checkedHoc(name, enhance, options.guard);
}
