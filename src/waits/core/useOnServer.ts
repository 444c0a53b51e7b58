'use client';

import { useSyncExternalStore } from 'react';

const subscribeToNothing = (): (() => void) => () => {};
const inBrowser = (): boolean => false;
const onServer = (): boolean => true;

/** Whether this render is on the server, or hydrates what the server rendered. */
export function useOnServer(): boolean {
  return useSyncExternalStore(subscribeToNothing, inBrowser, onServer);
}
