'use client';

import { useInsertionEffect, useRef } from 'react';

/** The `value` of the last committed render, for effects and events that should not depend on it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  // This kind of effect runs before any other, and has no warning on a React 18 server.
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
