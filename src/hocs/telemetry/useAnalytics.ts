'use client';

import { useTrack } from './AnalyticsProvider';
import { useLifetime } from './useLifetime';

/**
 * Reports one view event at mount, with `category`, `path` and `timestamp` (ms since 1970).
 *
 * @param eventName The name of the event.
 * @param category Sent with the event, to group it with others.
 */
export function useAnalytics(eventName: string, category?: string): void {
  const track = useTrack();
  useLifetime(() => track(eventName, { category, path: location.pathname, timestamp: Date.now() }));
}
