'use client';

import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { expectUsage } from '../core/expectUsage';
import { useTrack } from './AnalyticsProvider';
import { watchBetween } from './watchBetween';

export interface VisibilityTrackerProps {
  /** The name of the event. */
  eventName: string;
  /** Sent with the event. Each `id` is reported once for as long as the tracker stays mounted. */
  id?: string | number;
  /**
   * How much of the content has to be in view, from 0 to 1.
   * @default 0.5
   */
  threshold?: number;
  /** The content to watch. */
  children?: ReactNode;
}

/**
 * Reports when its children come into view. It finds them between two empty `<template>` elements,
 * which are valid in a list or a table and, unlike a wrapper, leave grid and flex layout alone.
 */
export function VisibilityTracker({
  eventName,
  id,
  threshold = 0.5,
  children,
}: VisibilityTrackerProps): ReactElement {
  expectUsage(
    threshold >= 0 && threshold <= 1,
    'Visibility tracking',
    'a `threshold` from 0 to 1',
    threshold,
  );
  const track = useTrack();
  const start = useRef<HTMLTemplateElement>(null);
  const end = useRef<HTMLTemplateElement>(null);
  const [reported] = useState(() => new Set<typeof id>());

  useEffect(() => {
    if (reported.has(id) || !start.current || !end.current) return undefined;
    const stop = watchBetween(start.current, end.current, threshold, () => {
      stop();
      if (!reported.has(id)) track(eventName, { id });
      reported.add(id);
    });
    return stop;
  }, [eventName, id, threshold, track, reported]);

  return (
    <>
      <template ref={start} />
      {children}
      <template ref={end} />
    </>
  );
}
