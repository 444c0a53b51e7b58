'use client';

import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, expectName } from '../core/expectUsage';
import type { Hoc } from '../core/Hoc';
import type { Track } from './AnalyticsProvider';
import { useTracking } from './useTracking';

export interface TrackingProps {
  /** Reports an event under the component's name. It never changes identity. */
  trackEvent: Track;
}

/**
 * Reports `name_mounted` and `name_unmounted`, and injects `trackEvent`, which reports
 * `name_event`.
 *
 * @param name What the name of each event starts with.
 * @injects `trackEvent`.
 * @needs An `AnalyticsProvider` further out.
 */
export function withTracking(name: string, ...extra: []): Hoc<TrackingProps> {
  expectName('withTracking', name);
  checkArguments({ name: 'withTracking' }, [name, ...extra], 1);
  return createHoc('withTracking', function useInjected(_props, render: Render<TrackingProps>) {
    return render({ trackEvent: useTracking(name) });
  });
}
