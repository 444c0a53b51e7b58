'use client';

import { createContext, useContext } from 'react';
import { useOffline } from '../core/network';
import { useForced } from '../inspect/useForced';
import { useDefaults } from '../provider/useDefaults';
import { useDelayedLoading } from './useDelayedLoading';

/** Why a wait goes on. `'offline'` also stands for a request that its data library has paused. */
export type WaitReason = 'slow' | 'retrying' | 'offline';

/** Works out why a wait goes on. `known` is what its source says, and `elapsed` the ms that earlier waits of its chain took. */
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

/** In a `fallback` of your own: why the wait goes on, or `undefined` while it is an ordinary one. */
export function useWaitReason(): WaitReason | undefined {
  return useContext(ReasonContext);
}
