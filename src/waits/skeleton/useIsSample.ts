'use client';

import { createContext, useContext } from 'react';

/** Provided by `renderSample`. It never changes for a mounted component. */
export const SampleContext = /* @__PURE__ */ createContext(false);

/**
 * Whether this component is only mounted to be drawn as a skeleton, with sample props. If so, skip
 * effects that send requests or events. The real component is mounted separately, so the value
 * never changes.
 */
export function useIsSample(): boolean {
  return useContext(SampleContext);
}
