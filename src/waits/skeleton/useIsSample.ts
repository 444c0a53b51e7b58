'use client';

import { createContext, useContext } from 'react';

/** `renderSample` sets it around a sample. It never changes for a mounted component. */
export const SampleContext = /* @__PURE__ */ createContext(false);

/**
 * Whether this component is only mounted to be drawn as a skeleton, with sample props. If so, its
 * effects should send nothing. The real one is mounted afresh, so the answer never changes.
 */
export function useIsSample(): boolean {
  return useContext(SampleContext);
}
