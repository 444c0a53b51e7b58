'use client';

import { useState } from 'react';
import { useDelayedLoading } from './useDelayedLoading';

/** Whether `delay` ms (200 by default) have passed since mount. Once true, it stays true. */
export function useDelay(delay?: number): boolean {
  const [mountDelay] = useState(delay);
  return useDelayedLoading(true, { delay: mountDelay, minDuration: 0 });
}
