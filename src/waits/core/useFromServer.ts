'use client';

import { useState, useSyncExternalStore } from 'react';

const never = (): (() => void) => () => {};

/** Whether this render is on the server, or hydrates what the server rendered. */
export function useOnServer(): boolean {
  return useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
}

/** Whether this instance was first rendered on the server. It stays the same after hydration. */
export function useFromServer(): boolean {
  const [fromServer] = useState(useOnServer());
  return fromServer;
}
