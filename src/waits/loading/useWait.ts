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

/** Puts new spinners on the document's clock, so that one which replaces another continues its motion. */
function joinSharedClock(): void {
  if (queued || !globalThis.ResizeObserver || !('getAnimations' in document)) return;
  // An animation may only start at layout, and only this callback comes between layout and paint.
  queued = new ResizeObserver(() => {
    queued?.disconnect();
    queued = undefined;
    // All are read before any is written, since a read after a write works out styles again.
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
  /** Whether the content has to wait: for its data, or for the spinner's minimum time. */
  isWaiting: boolean;
  /** Whether the spinner is due, which it is not while the wait is still short. */
  isShowing: boolean;
  spinner: ReactNode;
  /** Why the wait goes on, in words. The default spinner has it already. */
  line?: string;
  /** The props for a `WaitChain` around the content and the spinner. */
  chain: WaitChainProps;
  /** For a wait that began in server HTML: the attributes that hide an element for the delay. */
  reveal?: Attributes;
}

/** Times a wait, announces it, and gives its spinner. */
export function useWait(options: Options): Wait {
  const { loading, fallbackProps, label, isFallback } = options;
  const defaults = useDefaults();
  // Inside a skeleton, whatever waits has to take its room at once, and the skeleton speaks for it.
  const isSample = useIsSample();
  const { isLoading: isForced } = useForced();
  const ownDelay = isSample || isForced ? 0 : checkedMs('delay', options.delay, defaults.delay);

  // Waits that follow one another share one delay and one minimum time.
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
    // The usual delays are in the stylesheet, which a strict content security policy allows.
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
