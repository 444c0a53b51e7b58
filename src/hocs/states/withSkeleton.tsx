'use client';

import { asHoc, loosen } from '../core/casts';
import { createHoc, type Render } from '../core/createHoc';
import { checkArguments, checkOptions, expectUsage } from '../core/expectUsage';
import type { FallbackStep } from '../core/FallbackStep';
import type { Both, Guard, HocOf, Step, Supply } from '../core/Hoc';
import type { None } from '../../waits/core/None';
import type { IfSampleFits } from '../core/IfSampleFits';
import {
  LoadingGate,
  type LoadingOptions,
  type SkeletonElement,
} from '../../waits/loading/LoadingGate';
import { loadingOptionNames } from './loadingOptionNames';
import type { PassedWait, WithLoadingProps } from './withLoading';

export interface SkeletonOptions<Sample = object, FallbackProps = None>
  extends LoadingOptions<FallbackProps>, SkeletonElement {
  /** The props to render the skeleton with. They override the caller's. */
  sample: Sample;
}

export declare class SkeletonStep<Sample> extends Step {
  outer: IfSampleFits<
    this['inner'],
    Sample,
    Both<Supply<this['inner'], Record<keyof WithLoadingProps, undefined>>, WithLoadingProps>
  >;
  // The component also renders while loading, so only the sample's props are guaranteed.
  guards: this['innerGuards'] | Guard<keyof Sample, 'loading'>;
}

/**
 * Like `withLoading`, but shows the component itself as a skeleton, rendered with the `sample`
 * props. The skeleton takes up its space at once, and becomes visible after the delay.
 *
 * @injects The `sample` props, to the skeleton only.
 * @needs `loading` or `isLoading`, both optional.
 * @consumes `loading` and `isLoading`.
 */
export function withSkeleton<const Sample extends object, FallbackProps extends object = None>(
  options: SkeletonOptions<Sample, FallbackProps>,
  ...extra: []
): HocOf<[FallbackStep<FallbackProps>, SkeletonStep<Sample>]> {
  const { sample, ...rest } = { ...options };
  const wanted = 'sample props, as in withSkeleton({ sample: { … } })(Component)';
  expectUsage(typeof sample === 'object' && sample !== null, 'withSkeleton', wanted, sample);
  checkArguments({ name: 'withSkeleton' }, [options, ...extra], 1);
  checkOptions({ name: 'withSkeleton' }, options, ['sample', 'as', ...loadingOptionNames]);

  type Props = FallbackProps & WithLoadingProps & PassedWait & { error?: unknown };
  const hoc = createHoc(
    'withSkeleton',
    (props: Props, render: Render<object>) => (
      <LoadingGate
        {...rest}
        loading={!!(props.loading || props.isLoading)}
        hasOutdatedData={props.hasOutdatedData}
        waitReason={props.waitReason}
        fallbackProps={props}
        // An error may arrive during `minDuration`. Keep it out of the sample.
        sample={() => render(props.error ? { error: undefined, ...sample } : sample)}
      >
        {props.idleContent === undefined ? render() : props.idleContent}
      </LoadingGate>
    ),
    {
      consumes: ['loading', 'isLoading', 'idleContent', 'hasOutdatedData', 'waitReason'],
      overrides: true,
    },
  );
  return asHoc(loosen(hoc));
}
