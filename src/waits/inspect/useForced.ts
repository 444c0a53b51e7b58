'use client';

import { createContext, useContext } from 'react';

/** What `ForceState` asks of the waits inside it. */
export interface Forced {
  isLoading?: boolean;
  reason?: 'slow' | 'offline';
  error?: Error;
  /** Only there for the empty state. It gives the data without its items. */
  toEmpty?: (data: unknown) => unknown;
}

export const ForcedContext = /* @__PURE__ */ createContext<Forced>({});

export function useForced(): Forced {
  return useContext(ForcedContext);
}
