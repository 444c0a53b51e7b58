import { createElement, forwardRef, type ForwardedRef, type Key, type ReactNode } from 'react';
import type { Inner } from './casts';
import { checkedHoc } from './checkedHoc';
import { copyStatics } from './copyStatics';
import { getDisplayName } from './getDisplayName';
import type { HocOf } from './Hoc';

/** A static that passes `useOwner` to outer HOCs, so that their state is also reset when the user changes. */
const OWNER = /* @__PURE__ */ Symbol('useOwner');

/** Every wrapper uses this one component type, so that Fast Refresh keeps state after an edit. */
function Owned({ useBody }: { useBody: () => ReactNode }): ReactNode {
  return useBody();
}

/**
 * What every HOC shares: it checks its input, forwards `ref`, copies statics and sets a display
 * name. `prepare` runs once for each wrapped component, and returns the wrapper's render function.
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
