'use client';

import { useCallback, useEffect, useInsertionEffect, useRef } from 'react';
import { Activity } from '../core/Activity';
import { useLatest } from '../../waits/core/useLatest';

/** Calls `onMount` and `onUnmount` exactly once each, although StrictMode and `Activity` repeat effects. */
export function useLifetime(onMount: () => void, onUnmount?: () => void): void {
  const latest = useLatest({ onMount, onUnmount });
  const state = useRef({ announced: false, connected: false, removed: false });
  const end = useCallback(() => {
    const life = state.current;
    if (life.announced) latest.current.onUnmount?.();
    life.announced = false;
  }, [latest]);

  // React never repeats an insertion effect, so its cleanup marks the real unmount.
  useInsertionEffect(() => {
    const life = state.current;
    life.removed = false;
    return () => {
      life.removed = true;
      // A hidden tree gets no other cleanup. Use a microtask, since this one may not set state.
      if (!life.connected) queueMicrotask(() => life.removed && end());
    };
  }, [end]);

  useEffect(() => {
    const life = state.current;
    if (!life.announced) latest.current.onMount();
    life.announced = life.connected = true;
    return () => {
      life.connected = false;
      if (life.removed) end();
      // Older React versions skip the cleanup above in a suspended tree. They have no `Activity`,
      // so this is an unmount.
      else if (!Activity) queueMicrotask(() => life.connected || end());
    };
  }, [latest, end]);
}
