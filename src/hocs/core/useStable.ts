'use client';

import { useCallback } from 'react';
import { useLatest } from './useLatest';

/** A function that keeps its identity, and calls the latest `call`. */
export function useStable(call: () => void): () => void {
  const latest = useLatest(call);
  return useCallback(() => latest.current(), [latest]);
}
