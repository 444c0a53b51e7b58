'use client';

import { useEffect, useInsertionEffect, useState } from 'react';
import { warnOnce } from '../core/warnOnce';
import { useDefaults } from '../provider/useDefaults';

export interface Timing {
  /**
   * How long a wait lasts before its spinner shows, in ms.
   * @default 200
   * @unit ms
   */
  delay?: number;
  /**
   * How long a spinner stays once it has shown, in ms.
   * @default 300
   * @unit ms
   */
  minDuration?: number;
}

/** A time that is safe for a timer, which fires at once above 2³¹ ms. A bad one gives way to `usual`. */
export function checkedMs(option: string, value: number | undefined, usual: number): number {
  if (value === undefined) return usual;
  if (typeof value === 'number' && value >= 0) return Math.min(value, 2 ** 31 - 1);
  warnOnce(`\`${option}\` is ${value}, but must be a number of ms, 0 or more. Using ${usual}.`);
  return usual;
}

type Timer = { id: ReturnType<typeof setTimeout>; calls: Set<() => void> };

/** The timers that the current commit has set, by their ms. */
const fresh = /* @__PURE__ */ new Map<number, Timer>();
const forgetFresh = (): void => fresh.clear();

/** Waits that start together share a timer. With one each, a long list would appear over many frames, at a far higher cost. */
function setSharedTimeout(call: () => void, ms: number): () => void {
  if (fresh.size === 0) queueMicrotask(forgetFresh);
  const timer: Timer = fresh.get(ms) ?? {
    id: setTimeout(() => timer.calls.forEach((one) => one()), ms),
    calls: new Set(),
  };
  fresh.set(ms, timer);
  timer.calls.add(call);
  return () => {
    timer.calls.delete(call);
    if (timer.calls.size > 0) return;
    clearTimeout(timer.id);
    fresh.delete(ms);
  };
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
  useInsertionEffect(forgetFresh, [due, next]);
  useEffect(
    () => (due === undefined ? undefined : setSharedTimeout(() => setStage(next), due)),
    [due, next],
  );

  return stage !== 'hidden';
}
