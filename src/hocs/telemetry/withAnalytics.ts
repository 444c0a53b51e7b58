'use client';

import type { BareHoc, Setup } from '../core/BareHoc';
import { createHoc } from '../core/createHoc';
import type { Hoc, InjectStep } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { orBare } from '../core/orBare';
import { useAnalytics } from './useAnalytics';

export interface AnalyticsOptions<Needs = None> {
  /** The name of the event. The default is the component's name followed by `_viewed`. */
  eventName?: string;
  /** Sent with the event, to group it with others. */
  category?: string;
  /** Picks what is being viewed from the props, such as a product's id. Each change in its value is another view. */
  key?: (props: Needs) => unknown;
}

export declare class AnalyticsSetup extends Setup {
  options: AnalyticsOptions<this['a']>;
  steps: [InjectStep<None, this['a']>];
}

function configure<Needs extends object = None>({
  eventName,
  category,
  key,
}: AnalyticsOptions<Needs> = {}): Hoc<None, Needs> {
  return createHoc('withAnalytics', function useView(props: Needs, render, componentName) {
    useAnalytics(eventName ?? `${componentName}_viewed`, category, key?.(props));
    return render();
  });
}

/**
 * Reports one view event when the component mounts, with its category, the path and the time.
 *
 * @needs An `AnalyticsProvider` above it, and what `key` reads.
 */
export const withAnalytics: BareHoc<Hoc['~steps'], AnalyticsSetup, typeof configure> =
  /* @__PURE__ */ orBare('withAnalytics', configure, ['eventName', 'category', 'key']);
