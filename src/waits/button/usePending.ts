'use client';

import { useEffect, useRef, useState, useTransition } from 'react';
import { isPromise } from '../core/isPromise';
import { warnOnce } from '../core/warnOnce';
import { rethrowSignal } from '../error/rethrowSignal';
import { useForced } from '../inspect/useForced';
import { useDefaults, useText } from '../provider/useDefaults';
import { liveRegion, useAnnouncement } from '../timing/useAnnouncement';
import { useDelayedLoading, type Timing } from '../timing/useDelayedLoading';

export type PendingOutcome = 'success' | 'error';

export interface PendingOptions extends Timing {
  /**
   * Whether work is under way that it cannot see for itself.
   * @default false
   */
  pending?: boolean;
  /**
   * What screen readers hear when the wait shows. The control keeps its own name.
   * @default 'Loading'
   */
  pendingLabel?: string;
  /**
   * Shows a tick or a cross for a moment after its promise has resolved or rejected. For work that it
   * cannot see the end of, such as a form's action, pass the outcome yourself.
   * @default false
   */
  showOutcome?: boolean | 'success' | 'error';
}

export interface Pending {
  /** True from the first moment of the work until the spinner has gone. Use it for `aria-disabled`: `disabled` would take the focus away. */
  isPending: boolean;
  /** Whether a spinner should show now: not for a short wait, and never for just a flash. */
  isShowing: boolean;
  /** With `showOutcome`, how the work ended, for a moment. */
  outcome: PendingOutcome | undefined;
  /** Calls `work`, and is pending while a promise from it is open. While pending already, it does nothing and returns false. */
  run: (work: () => unknown) => boolean;
  /** Like `run`, but in a transition, as `useOptimistic` needs. It is pending until React has rendered the result. */
  runAction: (action: () => unknown) => boolean;
}

/** The outcome while its time lasts. It is announced too, since a tick says nothing to a screen reader. */
function useOutcome(outcome: PendingOutcome | undefined, onOver: (isDue: false) => void): void {
  const { outcomeDuration } = useDefaults();
  const name = outcome === 'success' ? 'succeeded' : 'failed';
  const text = useText(outcome ? name : undefined);
  useEffect(() => {
    if (!outcome) return undefined;
    const region = liveRegion();
    region.textContent = '';
    const timers = [
      setTimeout(() => text && (region.textContent = text), 100),
      setTimeout(() => onOver(false), outcomeDuration),
    ];
    return () => timers.forEach(clearTimeout);
  }, [outcome, text, outcomeDuration, onOver]);
}

/** The logic of `PendingButton` with no markup, for a menu item, a switch or any other control. */
export function usePending(options: PendingOptions = {}): Pending {
  const { pendingLabel, showOutcome } = options;
  const pending = !!options.pending;
  const [promise, setPromise] = useState<'open' | PendingOutcome>();
  const [isInTransition, startTransition] = useTransition();
  const isBusy = pending || promise === 'open' || isInTransition;
  const { isLoading: isForced = false } = useForced();
  const isShowing = useDelayedLoading(isBusy, options) || isForced;
  const isPending = isBusy || isShowing;

  // Only a promise tells how the work ended, and only if no other work outlasts it.
  const [isOutcomeDue, setOutcomeDue] = useState(false);
  const [wasPending, setWasPending] = useState(pending);
  if (pending !== wasPending) setWasPending(pending);
  if (pending && (promise === 'success' || (promise === 'error' && !wasPending)))
    setPromise(undefined);
  const result = promise === 'open' ? undefined : promise;
  if (isBusy && showOutcome && !isOutcomeDue) setOutcomeDue(true);
  const known = showOutcome && (showOutcome === true ? result : showOutcome);
  const outcome = (isOutcomeDue && !isPending && known) || undefined;
  if (isOutcomeDue && !isPending && !outcome) {
    setOutcomeDue(false);
    if (showOutcome)
      warnOnce(
        "`showOutcome` cannot tell how work ended that came through `pending` or a form. Pass the outcome, as in showOutcome={error ? 'error' : 'success'}.",
      );
  }
  useOutcome(outcome, setOutcomeDue);

  const isSlow = useDelayedLoading(isBusy, { delay: useDefaults().slowAfter, minDuration: 0 });
  const line = useText(isSlow ? 'slow' : undefined);
  useAnnouncement(isShowing, pendingLabel, result === 'success' && !showOutcome, line);

  // State would only hold from the next render, and a second press can come before that.
  const current = useRef<{ event?: Event; open: number; hasFailed?: boolean }>({ open: 0 });

  /** A rejection goes on through this, to the page's own handling of unhandled ones. */
  async function waitFor(work: PromiseLike<unknown>): Promise<void> {
    const own = current.current;
    own.open++;
    setPromise('open');
    setOutcomeDue(!!showOutcome);
    try {
      await work;
    } catch (error) {
      // A router's redirect is no failure.
      rethrowSignal(error);
      own.hasFailed = true;
      throw error;
    } finally {
      if (--own.open === 0) setPromise(own.hasFailed ? 'error' : 'success');
    }
  }

  function run(work: () => unknown): boolean {
    // A control may call several handlers for one press.
    const { event } = window;
    if (!event || event !== current.current.event) {
      if (isPending || current.current.open > 0) return false;
      current.current = { event, open: 0 };
    }
    const returned = work();
    if (isPromise(returned)) void waitFor(returned);
    return true;
  }

  function runAction(action: () => unknown): boolean {
    return run(() => {
      let work: Promise<unknown> | undefined;
      // React 19 waits for the promise. A rejection is kept from it, or an error boundary would unmount the form.
      const scope = (): unknown => (work = (async () => action())()).catch(() => {});
      startTransition(scope as () => void);
      return work;
    });
  }

  return { isPending, isShowing, outcome, run, runAction };
}
