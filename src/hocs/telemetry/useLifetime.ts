'use client';

import { useEffect, useInsertionEffect, useRef } from 'react';
import { useLatest } from '../core/useLatest';

/** Calls `onMount` once and `onUnmount` once, although StrictMode runs effects twice. */
export function useLifetime(onMount: () => void, onUnmount?: () => void): void {
  const latest = useLatest({ onMount, onUnmount });
  const life = useRef({ announced: false, over: false });

  // React never rehearses this kind of effect, so its clean-up marks the real end.
  useInsertionEffect(() => {
    const own = life.current;
    own.over = false;
    return () => {
      own.over = true;
    };
  }, []);

  useEffect(() => {
    const own = life.current;
    const end = (): void => latest.current.onUnmount?.();
    if (!own.announced) latest.current.onMount();
    own.announced = true;
    return () => {
      if (own.over) end();
    };
  }, [latest]);
}
