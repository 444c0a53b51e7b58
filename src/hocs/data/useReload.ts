'use client';

import { useEffect, useRef } from 'react';
import { useStable } from '../../waits/core/useStable';

/** A stable function that calls `retry`. Its promise resolves once the source has stopped requesting, or is gone. */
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
