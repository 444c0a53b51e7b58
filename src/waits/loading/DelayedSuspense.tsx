'use client';

import { cloneElement, Fragment, Suspense, useEffect, type ReactElement } from 'react';
import { LoadingGate, type LoadingGateProps } from './LoadingGate';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** The caller's `ref` is for the real component. A fragment takes none, not even `null`. */
function Given({ element }: { element: ReactElement }): ReactElement {
  return element.type === Fragment ? element : cloneElement(element, { ref: null } as object);
}

/** It only mounts if the sample suspends too. */
function SampleWarning({ name }: { name: string }): null {
  useEffect(() => {
    if (process.env.NODE_ENV === 'production') return undefined;
    const timer = setTimeout(() => {
      console.warn(
        `withSuspense(${name}): the sample suspends too, so it cannot be the skeleton. Give an element that does not, as in sample: <List items={[…]} />.`,
      );
    }, 100);
    return () => clearTimeout(timer);
  }, [name]);
  return null;
}

interface SampleWaitProps<FallbackProps> {
  /** Of the component that is waited for. */
  name: string;
  wait: LoadingGateProps<FallbackProps>;
  sample: ReactElement;
}

/** A fallback for Suspense that draws `sample` as a skeleton, or the usual spinner if that suspends too. */
export function SampleWait<FallbackProps extends object>({
  name,
  wait,
  sample,
}: SampleWaitProps<FallbackProps>): ReactElement {
  const spinner = (
    <>
      <LoadingGate {...wait} />
      <SampleWarning name={name} />
    </>
  );
  return (
    <Suspense fallback={spinner}>
      <LoadingGate {...wait} sample={() => <Given element={sample} />} />
    </Suspense>
  );
}
