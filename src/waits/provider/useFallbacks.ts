'use client';

import { createContext, useContext } from 'react';
import type { ErrorMessageProps, Fallback } from '../core/Fallback';

interface Fallbacks {
  fallback?: Fallback;
  errorFallback?: Fallback<ErrorMessageProps>;
  skeletons: boolean;
  /** The delay where React holds a fallback back, which only differs until the app sets `delay`. */
  suspenseDelay: number;
}

/** `MeanwhileProvider` sets it. */
export const FallbacksContext = /* @__PURE__ */ createContext<Fallbacks>({
  skeletons: true,
  suspenseDelay: 350,
});

export function useFallbacks(): Fallbacks {
  return useContext(FallbacksContext);
}
