import { memo } from 'react';
import { loosen } from './casts';
import { checkedHoc } from './checkedHoc';
import { copyStatics } from './copyStatics';
import { createHoc } from './createHoc';
import { getDisplayName } from './getDisplayName';
import type { HocOf } from './Hoc';

const wrap = /* @__PURE__ */ createHoc('pure', (_props, render) => render());

/** Skips a render when every prop is the same as last time. */
export const pure: HocOf<[]> = /* @__PURE__ */ checkedHoc('pure', (Component) => {
  const Wrapper = loosen(wrap)(Component);
  // React renders `memo` of a plain function as one fiber. Other kinds go through the wrapper,
  // because `memo` does not accept a `lazy` component.
  const Pure = memo(typeof Component === 'function' ? Component : Wrapper);
  // Assigning the name would, in development, also rename an anonymous component.
  Object.defineProperty(Pure, 'displayName', { value: getDisplayName(Wrapper), writable: true });
  return copyStatics(Pure, Wrapper);
});
