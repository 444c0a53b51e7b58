'use client';

import { useCallback } from 'react';
import { useTrack, type Track } from './AnalyticsProvider';
import { useLifetime } from './useLifetime';

/**
 * Sends the events `<name>_mounted` and `<name>_unmounted`. It returns a stable function that sends
 * `<name>_<event>`.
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
