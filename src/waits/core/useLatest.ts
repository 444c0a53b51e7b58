'use client';

import { useInsertionEffect, useRef } from 'react';

/** A ref with the `value` of the last committed render, for effects and handlers that should not depend on it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  // Insertion effects run before all others, and do not warn on a React 18 server.
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
