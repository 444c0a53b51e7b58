'use client';

import { useEffect, useSyncExternalStore } from 'react';
import { useLatest } from './useLatest';

const listeners = /* @__PURE__ */ new Set<() => void>();
const retried = /* @__PURE__ */ new Set<unknown>();

function notify(): void {
  retried.clear();
  listeners.forEach((listener) => listener());
}

/** Several waits may show one source. This is only true for the first to ask since the network came back. */
export const claimRetry = (retry: unknown): boolean => !retried.has(retry) && !!retried.add(retry);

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

/** Calls `retry` when the network is back, if `failedOffline` is still true after `ms`, in which a data library may go first. */
export function useReconnect(
  failedOffline: boolean,
  retry: (() => void) | undefined,
  ms = 100,
): void {
  const isBack = !useOffline(failedOffline) && failedOffline;
  const latest = useLatest(retry);
  useEffect(() => {
    const timer = isBack ? setTimeout(() => latest.current?.(), ms) : undefined;
    return () => clearTimeout(timer);
  }, [isBack, latest, ms]);
}

/** What browsers, axios and bundlers say when a request gets no answer. */
const NO_CONNECTION =
  /failed to fetch|network ?error|\bload failed|imported module|importing a module|loading (css )?chunk|preload css/i;

/** Whether an error, or its message, says no more than that. */
export const isConnectionError = (error: unknown): boolean =>
  NO_CONNECTION.test([Object(error).message, error].find((text) => typeof text === 'string') ?? '');
