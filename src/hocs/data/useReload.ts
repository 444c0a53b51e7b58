'use client';

import { useEffect, useRef } from 'react';
import { useStable } from '../core/useStable';

/** A stable function that calls `retry`. Its promise resolves once the source has stopped asking, or is gone. */
export function useReload(
  retry: (() => void) | undefined,
  asking: boolean | undefined,
): () => Promise<void> {
  const waiting = useRef<(() => void)[]>([]);
  useEffect(() => {
    const callers = waiting.current;
    return asking ? () => callers.splice(0).forEach((resolve) => resolve()) : undefined;
  }, [asking]);
  return useStable(
    () =>
      new Promise<void>((resolve) => {
        waiting.current.push(resolve);
        retry?.();
      }),
  );
}
