'use client';

import { useState, useSyncExternalStore } from 'react';

const never = (): (() => void) => () => {};

/** Whether this instance was first rendered on the server. It stays the same after hydration. */
export function useFromServer(): boolean {
  const onServer = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  return useState(onServer)[0];
}
