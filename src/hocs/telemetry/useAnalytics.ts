'use client';

import { useEffect, useRef } from 'react';
import { sameKey } from '../../waits/core/sameKey';
import { useTrack } from './AnalyticsProvider';

/**
 * Reports one view event at mount, with `category`, `path` and `timestamp` (ms since 1970).
 *
 * @param eventName The name of the event.
 * @param category Sent with the event, to group it with others.
 * @param key What is being viewed, such as a product's id. Each change in its value is another view.
 */
export function useAnalytics(eventName: string, category?: string, key?: unknown): void {
  const track = useTrack();
  const reported = useRef<{ key: unknown } | undefined>(undefined);
  useEffect(() => {
    if (reported.current && sameKey(reported.current.key, key)) return;
    reported.current = { key };
    track(eventName, { category, path: location.pathname, timestamp: Date.now() });
  });
}
