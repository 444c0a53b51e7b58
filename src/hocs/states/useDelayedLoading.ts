'use client';

import { useEffect, useState } from 'react';
import { checkedMs, useDefaults } from './MeanwhileProvider';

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
  let [stage, setStage] = useState<'hidden' | 'held' | 'shown'>('hidden');
  const first = minDuration > 0 ? 'held' : 'shown';
  if (stage === 'hidden' && loading && delay === 0) setStage((stage = first));
  if (stage === 'shown' && !loading) setStage((stage = 'hidden'));

  const due = stage === 'held' ? minDuration : stage === 'hidden' && loading ? delay : undefined;
  const next = stage === 'held' ? 'shown' : first;
  useEffect(() => {
    if (due === undefined) return undefined;
    const timer = setTimeout(() => setStage(next), due);
    return () => clearTimeout(timer);
  }, [due, next]);

  return stage !== 'hidden';
}

let region: HTMLElement | undefined;
let waits = 0;
let started = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function liveRegion(): HTMLElement {
  if (!region?.isConnected) {
    region = document.body.appendChild(document.createElement('div'));
    region.setAttribute('role', 'status');
    region.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  }
  return region;
}

/**
 * Tells screen readers that a wait has started, and gives the function that ends it. However many
 * waits overlap, they hear one start and one end.
 */
function announceWait(startText: string, endText: string): () => void {
  if (waits++ === 0 && !started) {
    const target = liveRegion();
    // A region that appears together with its text is not read out.
    timer = setTimeout(() => {
      started = true;
      target.textContent = startText;
    }, 100);
  }
  return () => {
    if (--waits > 0) return;
    clearTimeout(timer);
    // Where one spinner gives way to the next, the wait goes on.
    queueMicrotask(() => {
      if (waits > 0 || !started) return;
      started = false;
      liveRegion().textContent = endText;
    });
  };
}

/** Tells screen readers of a wait, for as long as it is `showing`. */
export function useAnnouncement(showing: boolean, label?: string): void {
  const { loading, loaded } = useDefaults().texts;
  const startText = label ?? loading;
  useEffect(
    () => (showing ? announceWait(startText, loaded) : undefined),
    [showing, startText, loaded],
  );
}
