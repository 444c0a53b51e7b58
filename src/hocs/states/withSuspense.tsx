'use client';

import { Suspense } from 'react';
import { createHoc, orBare } from '../core/createHoc';
import type { Hoc, HocOf, None } from '../core/Hoc';
import { LoadingGate, type LoadingOptions } from './LoadingGate';

export type SuspenseOptions<FallbackProps = None> = Pick<
  LoadingOptions<FallbackProps>,
  'fallback' | 'delay' | 'label'
>;

function configure<FallbackProps extends object = None>(
  options?: SuspenseOptions<FallbackProps>,
): Hoc<None, FallbackProps> {
  return createHoc('withSuspense', (props: FallbackProps, render) => (
    <Suspense fallback={<LoadingGate {...options} loading minDuration={0} fallbackProps={props} />}>
      {render()}
    </Suspense>
  ));
}

/** Gives a component that suspends, through `lazy` or `use`, the fallback and delay of `withLoading`. */
export const withSuspense: HocOf<[]> & typeof configure = /* @__PURE__ */ orBare(
  'withSuspense',
  configure,
);
