'use client';

import { useInsertionEffect, useRef } from 'react';

/**
 * A value that each render works out from the one that was last on screen. As state, it would double
 * every render, and never settle on a prop that is written inline.
 */
export function useCarried<Value>(next: (last: Value | undefined) => Value): Value {
  const committed = useRef<Value | undefined>(undefined);
  // oxlint-disable-next-line react/refs -- It is only written by a commit, so a render that is thrown away leaves no trace.
  const value = next(committed.current);
  useInsertionEffect(() => {
    committed.current = value;
  });
  return value;
}
