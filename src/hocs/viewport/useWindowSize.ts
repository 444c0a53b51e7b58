'use client';

import { useSyncExternalStore } from 'react';

/** The inner size of the window, in px. */
export interface WindowSize {
  width: number;
  height: number;
}

const UNKNOWN: WindowSize = { width: 0, height: 0 };
const listeners = new Set<() => void>();
let size = UNKNOWN;

function notify(): void {
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void): () => void {
  if (listeners.size === 0) window.addEventListener('resize', notify);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) window.removeEventListener('resize', notify);
  };
}

function measure(): WindowSize {
  const { innerWidth: width, innerHeight: height } = window;
  if (width !== size.width || height !== size.height) size = { width, height };
  return size;
}

/**
 * The size of the window. On the server and during hydration it is `serverSize`: 0 × 0 by default.
 *
 * @param serverSize The size to assume where there is no window yet.
 */
export function useWindowSize(serverSize: WindowSize = UNKNOWN): WindowSize {
  return useSyncExternalStore(subscribe, measure, () => serverSize);
}
