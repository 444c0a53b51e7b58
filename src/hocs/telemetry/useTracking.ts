'use client';

import { useCallback } from 'react';
import { useTrack, type Track } from './AnalyticsProvider';
import { useLifetime } from './useLifetime';

/**
 * Reports `name_mounted` and `name_unmounted`, and gives a stable function that reports
 * `name_event`.
 *
 * @param name What the name of each event starts with.
 */
export function useTracking(name: string): Track {
  const track = useTrack();
  const trackEvent = useCallback<Track>(
    (event, data) => track(`${name}_${event}`, data),
    [track, name],
  );
  useLifetime(
    () => trackEvent('mounted'),
    () => trackEvent('unmounted'),
  );
  return trackEvent;
}
