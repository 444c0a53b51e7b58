'use client';

import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectName } from '../core/expectUsage';
import type { Hoc } from '../core/Hoc';
import type { Track } from './AnalyticsProvider';
import { useTracking } from './useTracking';

export interface TrackingProps {
  /** Sends an event whose name starts with the tracking name. The function is stable. */
  trackEvent: Track;
}

/**
 * Sends the events `<name>_mounted` and `<name>_unmounted`, and injects `trackEvent`, which sends
 * `<name>_<event>`.
 *
 * @param name What the name of each event starts with.
 * @injects `trackEvent`.
 * @needs An `AnalyticsProvider` above it.
 */
export function withTracking(name: string, ...extra: []): Hoc<TrackingProps> {
  expectName('withTracking', name);
  checkArguments({ name: 'withTracking' }, [name, ...extra], 1);
  return createHoc('withTracking', function useInjected(_props, render: Render<TrackingProps>) {
    return render({ trackEvent: useTracking(name) });
  });
}
