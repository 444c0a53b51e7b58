'use client';

import { useMemo } from 'react';

/** Keeps one key for one set of props, so that a key with a fresh instance in it cannot loop. */
export function useKey<Props>(key: ((props: Props) => unknown) | undefined, props: Props): unknown {
  return useMemo(() => key?.(props), [key, props]);
}
