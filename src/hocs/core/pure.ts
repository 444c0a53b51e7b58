import { memo } from 'react';
import { copyStatics } from './copyStatics';
import { asHoc, createHoc, loosen } from './createHoc';
import { getDisplayName } from './getDisplayName';
import type { HocOf } from './Hoc';

// `memo` cannot take a `lazy` component, but it can take a wrapper around one.
const wrap = /* @__PURE__ */ createHoc('pure', (_props, render) => render());

/** Skips a render when every prop is the same as last time. */
export const pure: HocOf<[]> = /* @__PURE__ */ asHoc((Component) => {
  const Wrapper = loosen(wrap)(Component);
  const Pure = memo(Wrapper);
  Pure.displayName = getDisplayName(Wrapper);
  return copyStatics(Pure, Wrapper);
});
