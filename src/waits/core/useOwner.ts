'use client';

import { createContext, useContext } from 'react';

/** `AuthProvider` sets it. */
export const OwnerContext = /* @__PURE__ */ createContext(0);

/** A number that changes when the user signs out or another takes over. Nothing kept under the last one may show. */
export function useOwner(): number {
  return useContext(OwnerContext);
}
