'use client';

import { createContext, useContext } from 'react';

/** The state that `ForceState` gives to the components inside it. */
export interface Forced {
  isLoading?: boolean;
  reason?: 'slow' | 'offline';
  error?: Error;
  /** Set only for the empty state. It returns the data with its items removed. */
  toEmpty?: (data: unknown) => unknown;
}

export const ForcedContext = /* @__PURE__ */ createContext<Forced>({});

export function useForced(): Forced {
  return useContext(ForcedContext);
}
