'use client';

import { useEffect, useRef } from 'react';
import { useStable } from '../../waits/core/useStable';

/** Returns a stable function that calls `retry`. Its promise resolves when the request ends, or on unmount. */
export function useReload(
  retry: (() => void) | undefined,
  isRequesting: boolean | undefined,
): () => Promise<void> {
  const waiting = useRef<(() => void)[]>([]);
  useEffect(() => {
    const callers = waiting.current;
    return isRequesting ? () => callers.splice(0).forEach((resolve) => resolve()) : undefined;
  }, [isRequesting]);
  return useStable(
    () =>
      new Promise<void>((resolve) => {
        waiting.current.push(resolve);
        retry?.();
      }),
  );
}
