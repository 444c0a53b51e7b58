'use client';

import { createContext, useContext } from 'react';
import { useOffline } from '../core/network';
import { useForced } from '../inspect/useForced';
import { useDefaults } from '../provider/useDefaults';
import { useDelayedLoading } from './useDelayedLoading';

/** Why loading is taking long. `'offline'` also covers a request that its data library has paused. */
export type WaitReason = 'slow' | 'retrying' | 'offline';

/**
 * Works out why loading is taking long. `known` is what the data source reports. `elapsed` is how
 * many ms the loading states just before this one took.
 */
export function useReason(
  loading: boolean,
  known?: WaitReason,
  elapsed = 0,
): WaitReason | undefined {
  const isOffline = useOffline(loading) || known === 'offline';
  // Time spent offline does not count as slow.
  const delay = Math.max(0, useDefaults().slowAfter - elapsed);
  const isSlow = useDelayedLoading(loading && !isOffline, { delay, minDuration: 0 });
  const forced = useForced();
  if (!loading) return undefined;
  if (forced.isLoading) return forced.reason;
  return isOffline ? 'offline' : (known ?? (isSlow ? 'slow' : undefined));
}

export const ReasonContext = /* @__PURE__ */ createContext<WaitReason | undefined>(undefined);

/** Call it in a custom `fallback` to learn why loading is taking long. It is `undefined` in a normal load. */
export function useWaitReason(): WaitReason | undefined {
  return useContext(ReasonContext);
}
