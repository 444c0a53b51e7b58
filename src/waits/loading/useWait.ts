'use client';

import { createElement, useInsertionEffect, useState, type ReactNode } from 'react';
import { renderFallback, type Fallback } from '../core/Fallback';
import { useOnServer } from '../core/useOnServer';
import { useDefaults } from '../provider/useDefaults';
import { useIsSample } from '../skeleton/useIsSample';
import { useAnnouncement } from '../timing/useAnnouncement';
import { checkedMs, useDelayedLoading, type Timing } from '../timing/useDelayedLoading';
import type { Attributes } from './inRow';
import { Loading } from './Loading';

let queued: ResizeObserver | undefined;

/** Puts new spinners on the document's clock, so that one which replaces another continues its motion. */
function joinSharedClock(): void {
  if (queued || !globalThis.ResizeObserver || !('getAnimations' in document)) return;
  // An animation may only start at layout, and only this callback comes between layout and paint.
  queued = new ResizeObserver(() => {
    queued?.disconnect();
    queued = undefined;
    for (const animation of document.getAnimations()) {
      const { effect, playState, currentTime } = animation;
      const isOurs = Object(effect).target?.closest('.meanwhile-indicator, .meanwhile-loading');
      const isEndless = effect?.getTiming().iterations === Infinity;
      if (isOurs && isEndless && playState === 'running' && !currentTime) animation.startTime = 0;
    }
  });
  queued.observe(document.documentElement);
}

interface Options extends Timing {
  loading: boolean;
  fallback?: Fallback<never>;
  fallbackProps?: object;
  label?: string;
}

interface Wait {
  /** Whether the content has to wait: for its data, or for the spinner's minimum time. */
  isWaiting: boolean;
  /** Whether the spinner is due, which it is not while the wait is still short. */
  isShowing: boolean;
  spinner: ReactNode;
  /** For a wait that began in server HTML: the attributes that hide an element for the delay. */
  reveal?: Attributes;
}

/** Times a wait, announces it, and gives its spinner. */
export function useWait(options: Options): Wait {
  const { loading, fallbackProps, minDuration, label } = options;
  const defaults = useDefaults();
  // Inside a skeleton, whatever waits has to take its room at once, and the skeleton speaks for it.
  const isSample = useIsSample();
  const delay = isSample ? 0 : checkedMs('delay', options.delay, defaults.delay);

  const startsOnServer = useOnServer() && loading && delay > 0;
  const [cssDelay, setCssDelay] = useState<'running' | 'over' | false>(
    startsOnServer ? 'running' : false,
  );
  const isDue = useDelayedLoading(loading, { delay: cssDelay === 'over' ? 0 : delay, minDuration });
  const isWaiting = loading || isDue;
  if (cssDelay && !isWaiting) setCssDelay(false);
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
  useAnnouncement(isDue && !isSample, label, !Object(fallbackProps).error);

  const { fallback: usual = createElement(Loading, { label }) } = defaults;
  const { fallback = usual } = options;
  const isShowing = isDue || !!cssDelay;
  const spinner = isShowing && renderFallback(fallback, fallbackProps);
  return { isWaiting, isShowing, spinner, reveal: cssDelay ? reveal : undefined };
}
