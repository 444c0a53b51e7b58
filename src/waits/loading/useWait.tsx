'use client';

import { cloneElement, createElement, useContext, useInsertionEffect, type ReactNode } from 'react';
import { AutoSkeleton } from '../skeleton/AutoSkeleton';
import { checkedMs } from '../timing/checkedMs';
import { joinSharedClock } from './joinSharedClock';
import type { LoadingGateProps, SkeletonElement } from './LoadingGate';
import { renderLoading } from './renderLoading';
import { useAnnouncement } from '../timing/useAnnouncement';
import { useDefaults } from '../provider/useDefaults';
import { useDelayedLoading } from '../timing/useDelayedLoading';
import { useFallbacks } from '../provider/useFallbacks';
import { SampleContext } from '../skeleton/useIsSample';
import { revealed, useReveal } from './useReveal';
import './useWait.css';

export function within(as: SkeletonElement['as'], content: ReactNode): ReactNode {
  return as ? createElement(as, null, content) : content;
}

interface Wait {
  /** Whether the content has to wait: for its data, or for the spinner's minimum time. */
  waiting: boolean;
  /** What stands in for it now, unless the wait is still too short to show. */
  standIn?: { node: ReactNode };
  /** The sample as a skeleton, which holds the room even while it does not show. */
  skeleton?: ReactNode;
}

/** Times a wait, announces it, and gives its spinner. */
export function useWait<FallbackProps extends object>({
  loading,
  fallback,
  fallbackProps,
  delay: ownDelay,
  minDuration,
  label,
  sample,
  as,
}: LoadingGateProps<FallbackProps>): Wait {
  const { delay: defaultDelay, texts } = useDefaults();
  const { skeletons } = useFallbacks();
  // Inside a skeleton, whatever waits has to take its room at once, and the skeleton speaks for it.
  const isSample = useContext(SampleContext);
  const delay = isSample ? 0 : checkedMs('delay', ownDelay, defaultDelay);

  const [reveal, isRevealed, endReveal] = useReveal(delay, loading);
  const showing = useDelayedLoading(loading, { delay: isRevealed ? 0 : delay, minDuration });
  const waiting = loading || showing;
  if (reveal && !waiting) endReveal();

  useInsertionEffect(() => {
    if (showing) joinSharedClock();
  }, [showing]);
  const hasError = !!fallbackProps && 'error' in fallbackProps && !!fallbackProps.error;
  useAnnouncement(showing && !isSample, label, !hasError);

  if (!waiting) return { waiting };
  const isUnseen = !showing && !reveal;
  const drawn = skeletons && sample && (
    <SampleContext.Provider value>
      {/* The caller's ref is for the real component. */}
      {cloneElement(sample(), { ref: null } as object)}
    </SampleContext.Provider>
  );
  const skeleton = !drawn ? undefined : isSample ? (
    within(as, drawn)
  ) : (
    <AutoSkeleton
      as={as}
      label={label ?? texts.loading}
      decorative={isUnseen}
      className={isUnseen ? 'meanwhile-unseen' : undefined}
      {...reveal}
    >
      {drawn}
    </AutoSkeleton>
  );
  if (isUnseen) return { waiting, skeleton };
  const spinner = renderLoading(fallback, fallbackProps ?? {}, label);
  return { waiting, skeleton, standIn: { node: reveal ? revealed(spinner, reveal) : spinner } };
}
