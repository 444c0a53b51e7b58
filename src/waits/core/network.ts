'use client';

import { useEffect, useSyncExternalStore } from 'react';
import { useLatest } from './useLatest';

const listeners = /* @__PURE__ */ new Set<() => void>();
const notify = (): void => listeners.forEach((listener) => listener());

/** However many waits subscribe, the window has one listener. */
function subscribe(listener: () => void): () => void {
  const events = ['online', 'offline'];
  if (listeners.size === 0) events.forEach((type) => addEventListener(type, notify));
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) events.forEach((type) => removeEventListener(type, notify));
  };
}

export const isOffline = (): boolean => globalThis.navigator?.onLine === false;
const never = (): boolean => false;
const ignore = (): (() => void) => () => {};

/** Whether the browser is offline. Unless `isNeeded`, it is false and causes no render. */
export function useOffline(isNeeded: boolean): boolean {
  return useSyncExternalStore(isNeeded ? subscribe : ignore, isNeeded ? isOffline : never, never);
}

/** Calls `retry` when the network is back, if `failedOffline` is still true after a data library has had 100 ms to go first. */
export function useReconnect(failedOffline: boolean, retry: (() => void) | undefined): void {
  const isBack = !useOffline(failedOffline) && failedOffline;
  const latest = useLatest(retry);
  useEffect(() => {
    const timer = isBack ? setTimeout(() => latest.current?.(), 100) : undefined;
    return () => clearTimeout(timer);
  }, [isBack, latest]);
}

/** What browsers, axios and bundlers say when a request gets no answer. */
const NO_CONNECTION =
  /failed to fetch|network ?error|\bload failed|imported module|importing a module|loading (css )?chunk|preload css/i;

/** Whether an error, or its message, says no more than that. */
export const isConnectionError = (error: unknown): boolean =>
  NO_CONNECTION.test([Object(error).message, error].find((text) => typeof text === 'string') ?? '');
