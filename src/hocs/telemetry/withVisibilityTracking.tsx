'use client';

import type { BareHoc, FixedSetup } from '../core/BareHoc';
import { createHoc } from '../core/createHoc';
import type { Hoc } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { orBare } from '../core/orBare';
import { VisibilityTracker, type VisibilityTrackerProps } from './VisibilityTracker';

export interface VisibilityOptions extends Pick<VisibilityTrackerProps, 'threshold'> {
  /** The name of the event. The default is the component's name followed by `_visible`. */
  eventName?: string;
}

type Needs = Pick<VisibilityTrackerProps, 'id'>;

function configure({ eventName, threshold }: VisibilityOptions = {}): Hoc<None, Needs> {
  return createHoc('withVisibilityTracking', ({ id }: Needs, render, componentName) => (
    <VisibilityTracker
      eventName={eventName ?? `${componentName}_visible`}
      id={id}
      threshold={threshold}
    >
      {render()}
    </VisibilityTracker>
  ));
}

/**
 * Sends one event for each `id` prop, when half of the component has scrolled into view.
 *
 * @needs An `AnalyticsProvider` above it, and an optional `id`, which it passes on.
 */
export const withVisibilityTracking: BareHoc<
  Hoc<None, Needs>['~steps'],
  FixedSetup<VisibilityOptions, Hoc<None, Needs>['~steps']>,
  typeof configure
> = /* @__PURE__ */ orBare('withVisibilityTracking', configure, ['eventName', 'threshold']);
