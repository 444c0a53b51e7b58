'use client';

import { useCallback } from 'react';
import { useLatest } from './useLatest';

/** Returns a stable function that calls the latest `call`. */
export function useStable<Result>(call: () => Result): () => Result {
  const latest = useLatest(call);
  return useCallback(() => latest.current(), [latest]);
}
