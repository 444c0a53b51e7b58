'use client';

import { useCallback, useEffect, useInsertionEffect, useRef } from 'react';
import { Activity } from '../core/Activity';
import { useLatest } from '../../waits/core/useLatest';

/**
 * Calls `onMount` once and then `onUnmount` once, although StrictMode runs effects twice and
 * `Activity` runs them at each showing.
 */
export function useLifetime(onMount: () => void, onUnmount?: () => void): void {
  const latest = useLatest({ onMount, onUnmount });
  const state = useRef({ announced: false, connected: false, removed: false });
  const end = useCallback(() => {
    const life = state.current;
    if (life.announced) latest.current.onUnmount?.();
    life.announced = false;
  }, [latest]);

  // React never rehearses this kind of effect, so its clean-up marks the real end.
  useInsertionEffect(() => {
    const life = state.current;
    life.removed = false;
    return () => {
      life.removed = true;
      // A hidden tree has no other clean-up to come, and in this one no state may be set.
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
      // Older releases skip the clean-up above in a suspended tree, but never merely hide one.
      else if (!Activity) queueMicrotask(() => life.connected || end());
    };
  }, [latest, end]);
}
