'use client';

import { useEffect, useState } from 'react';
import { useLatest } from '../core/useLatest';
import type { AsyncSource } from './AsyncSource';

type Listen = (listener: () => Promise<void>) => () => void;
type Query = AsyncSource & { client?: { onResetStore?: Listen; onClearStore?: Listen } };

/** Counts resets of Apollo's cache. Apps reset it when the user changes, so old data must not show again. */
export function useStoreResets(queries: Query[]): number {
  const client = queries.find((query) => query.client)?.client;
  const latest = useLatest(queries);
  const [resets, setResets] = useState(0);
  useEffect(() => {
    const stopReset = client?.onResetStore?.(async () => setResets((count) => count + 1));
    const stopClear = client?.onClearStore?.(async () => {
      setResets((count) => count + 1);
      // `clearStore` leaves a query's old data, or fails a request that may be the next user's. So
      // refetch.
      const used = latest.current.filter(
        (one) => one.client && (one.data || one.loading || one.error),
      );
      void Promise.allSettled(used.map(({ refetch }) => refetch?.()));
    });
    return () => [stopReset, stopClear].forEach((stop) => stop?.());
  }, [client, latest]);
  return resets;
}
