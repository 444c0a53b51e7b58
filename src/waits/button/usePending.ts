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
   * Makes it pending. Use this for work that you track yourself, such as a mutation's `isPending`.
   * @default false
   */
  pending?: boolean;
  /**
   * What screen readers announce when the spinner shows. The control keeps its accessible name.
   * @default 'Loading'
   */
  pendingLabel?: string;
  /**
   * Briefly shows a tick or a cross after the handler's promise resolves or rejects. If there is no
   * promise, as with a form's action or `pending`, pass `'success'` or `'error'` yourself.
   * @default false
   */
  showOutcome?: boolean | 'success' | 'error';
}

export interface Pending {
  /**
   * True from the start of the work until the spinner is gone. Use it for `aria-disabled`, since
   * `disabled` would remove the focus.
   */
  isPending: boolean;
  /** Whether to show a spinner now. It applies `delay` and `minDuration`, so the spinner never flashes. */
  isShowing: boolean;
  /** With `showOutcome`: how the work ended. It is set briefly, for `outcomeDuration`. */
  outcome: PendingOutcome | undefined;
  /** Calls `work`, and is pending until its promise settles. If already pending, it returns false instead. */
  run: (work: () => unknown) => boolean;
  /** Like `run`, but in a transition, which `useOptimistic` needs. It is pending until React has rendered. */
  runAction: (action: () => unknown) => boolean;
}

/** Announces the outcome to screen readers, and calls `onOver` after `outcomeDuration`. */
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

/** The logic of `PendingButton` as a hook, for a menu item, a switch or any other control. */
export function usePending(options: PendingOptions = {}): Pending {
  const { pendingLabel, showOutcome } = options;
  const pending = !!options.pending;
  const [promise, setPromise] = useState<'open' | PendingOutcome>();
  const [isInTransition, startTransition] = useTransition();
  const isBusy = pending || promise === 'open' || isInTransition;
  const { isLoading: isForced = false } = useForced();
  const isShowing = useDelayedLoading(isBusy, options) || isForced;
  const isPending = isBusy || isShowing;

  // The outcome is only known from a promise, and only if no other work goes on after it.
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

  // A ref, because a second click can arrive before new state has rendered.
  const current = useRef<{ event?: Event; open: number; hasFailed?: boolean }>({ open: 0 });

  /** A rejection is rethrown, so the app's handler for unhandled rejections still sees it. */
  async function waitFor(work: PromiseLike<unknown>): Promise<void> {
    const own = current.current;
    own.open++;
    setPromise('open');
    setOutcomeDue(!!showOutcome);
    try {
      await work;
    } catch (error) {
      // Routers redirect by throwing, which is not a failure.
      rethrowSignal(error);
      own.hasFailed = true;
      throw error;
    } finally {
      if (--own.open === 0) setPromise(own.hasFailed ? 'error' : 'success');
    }
  }

  function run(work: () => unknown): boolean {
    // One click may call several handlers. Calls for the same event count as one run.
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
      // React 19 awaits this promise. Catch a rejection here, or an error boundary would unmount
      // the form.
      const scope = (): unknown => (work = (async () => action())()).catch(() => {});
      startTransition(scope as () => void);
      return work;
    });
  }

  return { isPending, isShowing, outcome, run, runAction };
}
