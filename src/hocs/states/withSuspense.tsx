'use client';

import { Suspense, version } from 'react';
import type { BareHoc, Setup } from '../core/BareHoc';
import { createHoc } from '../core/createHoc';
import type { Hoc, InjectStep } from '../core/Hoc';
import type { None } from '../core/None';
import { orBare } from '../core/orBare';
import { LoadingGate, type LoadingOptions } from './LoadingGate';
import { useFallbacks } from './useFallbacks';

export interface SuspenseOptions<FallbackProps = None> extends Pick<
  LoadingOptions<FallbackProps>,
  'fallback' | 'label'
> {
  /**
   * How long a wait lasts before its spinner shows, in ms. React 19 holds a fallback for 300 ms, so
   * there a shorter delay shows the spinner for every wait.
   * @default 350, or 200 on React 18
   */
  delay?: number;
}

export interface SuspenseSetup extends Setup {
  options: SuspenseOptions<this['a']>;
  steps: [InjectStep<None, this['a']>];
}

function configure<FallbackProps extends object = None>(
  options?: SuspenseOptions<FallbackProps>,
): Hoc<None, FallbackProps> {
  return createHoc('withSuspense', function useSuspense(props: FallbackProps, render) {
    // React 19 keeps a fallback for 300 ms however soon the content is ready.
    const { suspenseDelay } = useFallbacks();
    const delay = options?.delay ?? (version.startsWith('18.') ? undefined : suspenseDelay);
    const gate = (
      <LoadingGate {...options} loading delay={delay} minDuration={0} fallbackProps={props} />
    );
    return <Suspense fallback={gate}>{render()}</Suspense>;
  });
}

/**
 * Gives a component that suspends, through `lazy` or `use`, the fallback and delay of
 * `withLoading`.
 *
 * @needs The props of a fallback that is a component.
 */
export const withSuspense: BareHoc<[], SuspenseSetup, typeof configure> = /* @__PURE__ */ orBare(
  'withSuspense',
  configure,
  ['fallback', 'delay', 'label'],
);
