'use client';

import { createContext, useContext } from 'react';

/** Provided by `AuthProvider`. */
export const SessionKeyContext = /* @__PURE__ */ createContext(0);

/** A number that changes when the user changes or signs out. Data kept under an older one must not show. */
export function useSessionKey(): number {
  return useContext(SessionKeyContext);
}
