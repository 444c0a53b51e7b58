'use client';

import { useEffect, useState } from 'react';
import { checkedMs } from './checkedMs';
import { useDefaults } from '../provider/useDefaults';

export interface Timing {
  /**
   * How long a wait lasts before its spinner shows, in ms.
   * @default 200
   */
  delay?: number;
  /**
   * How long a spinner stays once it has shown, in ms.
   * @default 300
   */
  minDuration?: number;
}

/**
 * Whether to show a spinner now: not for a short wait, and never for just a flash.
 *
 * @param loading Whether a wait is under way.
 */
export function useDelayedLoading(loading: boolean, timing: Timing = {}): boolean {
  const defaults = useDefaults();
  const delay = checkedMs('delay', timing.delay, defaults.delay);
  const minDuration = checkedMs('minDuration', timing.minDuration, defaults.minDuration);

  // `held` is the spinner's minimum time, and `shown` whatever the wait takes beyond that.
  const [stage, setStage] = useState<'hidden' | 'held' | 'shown'>('hidden');
  const first = minDuration > 0 ? 'held' : 'shown';
  if (stage === 'hidden' && loading && delay === 0) setStage(first);
  if (stage === 'shown' && !loading) setStage('hidden');

  const due = stage === 'held' ? minDuration : stage === 'hidden' && loading ? delay : undefined;
  const next = stage === 'held' ? 'shown' : first;
  useEffect(() => {
    if (due === undefined) return undefined;
    const timer = setTimeout(() => setStage(next), due);
    return () => clearTimeout(timer);
  }, [due, next]);

  return stage !== 'hidden';
}
