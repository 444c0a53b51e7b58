'use client';

import { useEffect, useState } from 'react';
import { useLatest } from '../core/useLatest';

/** As much of the result of Apollo's `useQuery` as is needed here. */
export interface StoreQuery {
  client?: {
    onResetStore?: (listener: () => Promise<void>) => () => void;
    onClearStore?: (listener: () => Promise<void>) => () => void;
  };
  data?: unknown;
  loading?: boolean;
  error?: unknown;
  refetch?: () => unknown;
}

/** How often Apollo's store has been emptied, which is how an app says that its data is another user's. */
export function useStoreResets(query: StoreQuery): number {
  const { client } = query;
  const latest = useLatest(query);
  const [resets, setResets] = useState(0);
  useEffect(() => {
    const stopReset = client?.onResetStore?.(async () => setResets((count) => count + 1));
    const stopClear = client?.onClearStore?.(async () => {
      setResets((count) => count + 1);
      // `clearStore` leaves a query with its data, or fails its request, which may be the next user's first.
      const { data, loading, error, refetch } = latest.current;
      if (data || loading || error) Promise.resolve(refetch?.()).catch(() => {});
    });
    return () => {
      stopReset?.();
      stopClear?.();
    };
  }, [client, latest]);
  return resets;
}
