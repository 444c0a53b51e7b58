'use client';

import { createElement, Fragment } from 'react';
import type { BareHoc, Setup } from '../core/BareHoc';
import { createHoc } from '../core/createHoc';
import type { Hoc, InjectStep } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { orBare } from '../core/orBare';
import { renderFallback, type Fallback } from '../../waits/core/Fallback';
import { Report } from '../../waits/inspect/Report';
import { useForced } from '../../waits/inspect/useForced';
import { useDelay } from '../../waits/timing/useDelay';

export interface DelayOptions<FallbackProps = None> {
  /**
   * How long to wait before mounting the component, in ms.
   * @default 200
   */
  delay?: number;
  /** Shown until then. The default is nothing. */
  fallback?: Fallback<FallbackProps>;
}

export declare class DelaySetup extends Setup {
  options: DelayOptions<this['a']>;
  steps: [InjectStep<None, this['a']>];
}

function configure<FallbackProps extends object = None>({
  delay,
  fallback,
}: DelayOptions<FallbackProps> = {}): Hoc<None, FallbackProps> {
  return createHoc('withDelay', function useDelayed(props: FallbackProps, render) {
    const { isLoading: isForced } = useForced();
    const isLoading = !useDelay(delay) || !!isForced;
    const report = createElement(Report, {
      isLoading,
      standIn: isLoading && fallback ? 'fallback' : undefined,
    });
    return createElement(
      Fragment,
      null,
      report,
      isLoading ? renderFallback(fallback, props) : render(),
    );
  });
}

/**
 * Mounts the component after a delay.
 *
 * @needs The props of a fallback that is a component.
 */
export const withDelay: BareHoc<[], DelaySetup, typeof configure> = /* @__PURE__ */ orBare(
  'withDelay',
  configure,
  ['fallback', 'delay'],
);
