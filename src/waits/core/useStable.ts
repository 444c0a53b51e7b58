'use client';

import { useCallback } from 'react';
import { useLatest } from './useLatest';

/** A function that keeps its identity, and calls the latest `call`. */
export function useStable<Result>(call: () => Result): () => Result {
  const latest = useLatest(call);
  return useCallback(() => latest.current(), [latest]);
}
