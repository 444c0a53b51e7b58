'use client';

import { createElement, useInsertionEffect, useState, type ReactNode } from 'react';
import { renderFallback, type Fallback } from '../core/Fallback';
import { useOnServer } from '../core/useOnServer';
import { useForced } from '../inspect/useForced';
import { useDefaults, useText } from '../provider/useDefaults';
import { useIsSample } from '../skeleton/useIsSample';
import { useAnnouncement } from '../timing/useAnnouncement';
import { checkedMs, useDelayedLoading, type Timing } from '../timing/useDelayedLoading';
import { useReason, type WaitReason } from '../timing/useWaitReason';
import type { Attributes } from './inRow';
import { LineContext } from './LineContext';
import { Loading } from './Loading';
import type { EarlierWait, WaitChainProps } from './WaitChain';
import { WaitLine } from './WaitLine';

let queued: ResizeObserver | undefined;

/** Starts new spinners from the document's time zero, so that one which replaces another does not jump. */
function joinSharedClock(): void {
  if (queued || !globalThis.ResizeObserver || !('getAnimations' in document)) return;
  // An animation may not start until layout, and only a ResizeObserver runs between layout and
  // paint.
  queued = new ResizeObserver(() => {
    queued?.disconnect();
    queued = undefined;
    // Read all before writing any, since each read after a write would recalculate styles.
    const fresh = document.getAnimations().filter(({ effect, playState, currentTime }) => {
      if (currentTime || playState !== 'running') return false;
      const isOurs = Object(effect).target?.closest('.meanwhile-indicator, .meanwhile-loading');
      return isOurs && effect?.getTiming().iterations === Infinity;
    });
    fresh.forEach((animation) => (animation.startTime = 0));
  });
  queued.observe(document.documentElement);
}

interface Options extends Timing {
  loading: boolean;
  fallback?: Fallback<never>;
  fallbackProps?: object;
  label?: string;
  waitReason?: WaitReason;
  isFallback?: boolean;
}

interface Wait {
  /** Whether the content is held back, because it is loading or `minDuration` is not over. */
  isWaiting: boolean;
  /** Whether to render the spinner: after the delay, or at once in server HTML, where CSS hides it. */
  isShowing: boolean;
  spinner: ReactNode;
  /** The status line's text. The default spinner already includes it. */
  line?: string;
  /** The props for a `WaitChain` around the content and the spinner. */
  chain: WaitChainProps;
  /** If loading began on the server: attributes that hide an element during the delay, by CSS. */
  reveal?: Attributes;
}

/** Applies the delay and minimum duration, announces loading to screen readers, and renders the spinner. */
export function useWait(options: Options): Wait {
  const { loading, fallbackProps, label, isFallback } = options;
  const defaults = useDefaults();
  // Inside a skeleton, skip the announcement and the delay, so the layout is complete at once.
  const isSample = useIsSample();
  const { isLoading: isForced } = useForced();
  const ownDelay = isSample || isForced ? 0 : checkedMs('delay', options.delay, defaults.delay);

  // Loading states that follow each other share one delay and one minimum duration.
  const [earlier, onContinue] = useState<EarlierWait>();
  const chainDelay = Math.max(ownDelay, earlier?.delay ?? 0);
  const left = earlier?.isShowing ? 0 : chainDelay - (earlier?.elapsed ?? 0);
  const delay = Math.max(0, Math.min(ownDelay, left));
  const minDuration = earlier?.isShowing || isForced ? 0 : options.minDuration;

  const startsOnServer = useOnServer() && loading && delay > 0;
  const [cssDelay, setCssDelay] = useState<'running' | 'over' | false>(
    startsOnServer ? 'running' : false,
  );
  const isDue = useDelayedLoading(loading, { delay: cssDelay === 'over' ? 0 : delay, minDuration });
  const isWaiting = loading || isDue;
  if (cssDelay && !isWaiting) setCssDelay(false);
  if (earlier && !isWaiting) onContinue(undefined);
  const checkReveal = (element: Element | null): void => {
    if (element && !element.getAnimations?.().some((one) => one.playState !== 'finished'))
      setCssDelay('over');
  };
  const reveal = {
    className: 'meanwhile-reveal',
    // The default delays are in the stylesheet, since a strict content security policy blocks
    // inline styles.
    'data-delay': delay,
    style: delay === 200 || delay === 350 ? undefined : { animationDuration: `${delay}ms` },
    ref: checkReveal,
    onAnimationEnd: () => setCssDelay('over'),
  };

  useInsertionEffect(() => (isDue ? joinSharedClock() : undefined), [isDue]);
  const reason = useReason(loading && !isSample, options.waitReason, earlier?.elapsed);
  const line = useText(isDue ? reason : undefined);
  useAnnouncement(isDue && !isSample, label, !Object(fallbackProps).error, line);

  const ring = createElement(
    LineContext.Provider,
    { value: line && createElement(WaitLine, { text: line }) },
    createElement(Loading, { label }),
  );
  const { fallback: usual = ring } = defaults;
  const { fallback = usual } = options;
  const isShowing = isDue || !!cssDelay;
  const spinner = isShowing && renderFallback(fallback, fallbackProps);
  const chain = {
    isWaiting: isWaiting && !isSample,
    isShowing: isDue,
    delay: chainDelay,
    isFallback,
    reason,
    onContinue,
  };
  return { isWaiting, isShowing, spinner, line, chain, reveal: cssDelay ? reveal : undefined };
}
