'use client';

import { useEffect, useInsertionEffect, useState } from 'react';
import { warnOnce } from '../core/warnOnce';
import { useDefaults } from '../provider/useDefaults';

export interface Timing {
  /**
   * How long to wait before showing the spinner, in ms.
   * @default 200
   * @unit ms
   */
  delay?: number;
  /**
   * How long the spinner stays at least, once it has appeared, in ms.
   * @default 300
   * @unit ms
   */
  minDuration?: number;
}

/** Validates a time, falling back to `usual`. It is capped, since timers over 2³¹ ms fire at once. */
export function checkedMs(option: string, value: number | undefined, usual: number): number {
  if (value === undefined) return usual;
  if (typeof value === 'number' && value >= 0) return Math.min(value, 2 ** 31 - 1);
  warnOnce(`\`${option}\` is ${value}, but must be a number of ms, 0 or more. Using ${usual}.`);
  return usual;
}

type Timer = { id: ReturnType<typeof setTimeout>; calls: Set<() => void> };

/** The timers set in the current commit, by duration. */
const fresh = /* @__PURE__ */ new Map<number, Timer>();
const forgetFresh = (): void => fresh.clear();

/** Loads that start together share a timer. With one each, a long list would render over many frames. */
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
 * Returns whether to show a spinner now. It is false during `delay`, so a quick load shows nothing,
 * and stays true for at least `minDuration`, so the spinner never flashes.
 *
 * @param loading Whether something is loading.
 */
export function useDelayedLoading(loading: boolean, timing: Timing = {}): boolean {
  const defaults = useDefaults();
  const delay = checkedMs('delay', timing.delay, defaults.delay);
  const minDuration = checkedMs('minDuration', timing.minDuration, defaults.minDuration);

  // The stage is `held` during `minDuration`, and `shown` if loading goes on after that.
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
