'use client';

import { useEffect, useSyncExternalStore } from 'react';
import { useLatest } from './useLatest';

const listeners = /* @__PURE__ */ new Set<() => void>();
const retried = /* @__PURE__ */ new Set<unknown>();

function notify(): void {
  retried.clear();
  listeners.forEach((listener) => listener());
}

/** Several components may show one query. After a reconnect, this is true only for the first to retry it. */
export const claimRetry = (retry: unknown): boolean => !retried.has(retry) && !!retried.add(retry);

/** All subscribers share one listener on the window. */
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

/** Whether the browser is offline. If `isNeeded` is false, this returns false and never causes a render. */
export function useOffline(isNeeded: boolean): boolean {
  return useSyncExternalStore(isNeeded ? subscribe : ignore, isNeeded ? isOffline : never, never);
}

/** Calls `retry` once the network is back. It waits `ms` first, in case the data library retries by itself. */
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

/** The messages that browsers, axios and bundlers give when a request gets no response. */
const NO_CONNECTION =
  /failed to fetch|network ?error|\bload failed|imported module|importing a module|loading (css )?chunk|preload css/i;

/** Whether an error, or an error message, is one of those. */
export const isConnectionError = (error: unknown): boolean =>
  NO_CONNECTION.test([Object(error).message, error].find((text) => typeof text === 'string') ?? '');
