'use client';

import { isValidElement, type ReactElement } from 'react';
import type { BareHoc, Setup } from '../core/BareHoc';
import { asHoc, loosen } from '../core/casts';
import { createHoc, type Render } from '../core/createHoc';
import { expectUsage } from '../core/expectUsage';
import type { HocOf, InjectStep, Step } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import { orBare } from '../core/orBare';
import type { IfSampleFits } from '../core/IfSampleFits';
import type { LoadingOptions, SkeletonElement } from '../../waits/loading/LoadingGate';
import { DelayedSuspense } from '../../waits/loading/DelayedSuspense';

export interface SuspenseOptions<FallbackProps = None, Sample = object>
  extends Pick<LoadingOptions<FallbackProps>, 'fallback' | 'label'>, SkeletonElement {
  /**
   * Props to render the component with as a skeleton, in place of the fallback. If the component
   * would suspend with any props, as with `lazy` or a query, pass an element instead.
   */
  sample?: Sample;
  /**
   * How long to wait before showing the spinner, in ms. React 19 keeps a fallback up for at least
   * 300 ms, so there a shorter delay would show the spinner on every load.
   * @default 350, or 200 on React 18
   */
  delay?: number;
}

export declare class SuspenseSampleStep<Sample> extends Step {
  outer: IfSampleFits<this['inner'], Sample, this['inner']>;
  guards: this['innerGuards'];
  passes: true;
}

export type SuspenseSteps<FallbackProps, Sample> = [keyof Sample] extends [never]
  ? [InjectStep<None, FallbackProps>]
  : Sample extends ReactElement
    ? [InjectStep<None, FallbackProps>]
    : [InjectStep<None, FallbackProps>, SuspenseSampleStep<Sample>];

export declare class SuspenseSetup extends Setup {
  options: SuspenseOptions<this['a'], this['b']>;
  steps: SuspenseSteps<this['a'], this['b']>;
}

/** `use` suspends once on any new promise, unless the promise has `status` and `value` fields. */
function markWhenFulfilled(promise: Promise<unknown>): void {
  promise.then(
    (value) => Object.assign(promise, { status: 'fulfilled', value }),
    () => {},
  );
}

function configure<FallbackProps extends object = None, const Sample extends object = None>(
  options?: SuspenseOptions<FallbackProps, Sample>,
): HocOf<SuspenseSteps<FallbackProps, Sample>> {
  const { sample, ...rest } = { ...options };
  const isSample =
    sample === undefined || (typeof sample === 'object' && !!sample && !Array.isArray(sample));
  expectUsage(isSample, 'withSuspense', 'props or an element as its sample', sample);
  for (const value of Object.values(sample ?? {}))
    if (value instanceof Promise) markWhenFulfilled(value);

  const hoc = createHoc(
    'withSuspense',
    (props: FallbackProps, render: Render<object>, name) => (
      <DelayedSuspense
        {...rest}
        caller={`withSuspense(${name})`}
        sample={sample && (isValidElement(sample) ? sample : render(sample))}
        fallbackProps={props}
        bareFallbacks
      >
        {render()}
      </DelayedSuspense>
    ),
    { overrides: true },
  );
  return asHoc(loosen(hoc));
}

/**
 * Wraps a component that suspends, through `lazy` or `use`, with the fallback and delay of
 * `withLoading`. With a `sample`, it shows a skeleton instead.
 *
 * @needs The props of a fallback that is a component.
 */
export const withSuspense: BareHoc<[], SuspenseSetup, typeof configure> = /* @__PURE__ */ orBare(
  'withSuspense',
  configure,
  ['fallback', 'delay', 'label', 'sample', 'as'],
);
