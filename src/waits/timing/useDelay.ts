'use client';

import { useState } from 'react';
import { useDelayedLoading } from './useDelayedLoading';

/**
 * Returns true once `delay` ms (200 by default) have passed since mount.
 *
 * @param delay How long to wait, in ms.
 */
export function useDelay(delay?: number): boolean {
  const [mountDelay] = useState(delay);
  return useDelayedLoading(true, { delay: mountDelay, minDuration: 0 });
}
