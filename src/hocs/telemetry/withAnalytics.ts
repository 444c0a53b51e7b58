'use client';

import { createHoc, orBare } from '../core/createHoc';
import type { BareHoc, FixedSetup, Hoc } from '../core/Hoc';
import { useAnalytics } from './useAnalytics';

export interface AnalyticsOptions {
  /** The name of the event. The default is the component's name followed by `_viewed`. */
  eventName?: string;
  /** Sent with the event, to group it with others. */
  category?: string;
}

function configure({ eventName, category }: AnalyticsOptions = {}): Hoc {
  return createHoc('withAnalytics', function useView(_props, render, componentName) {
    useAnalytics(eventName ?? `${componentName}_viewed`, category);
    return render();
  });
}

/**
 * Reports one view event when the component mounts, with its category, the path and the time.
 *
 * @needs An `AnalyticsProvider` further out.
 */
export const withAnalytics: BareHoc<
  Hoc['~steps'],
  FixedSetup<AnalyticsOptions, []>,
  typeof configure
> = /* @__PURE__ */ orBare('withAnalytics', configure, ['eventName', 'category']);
