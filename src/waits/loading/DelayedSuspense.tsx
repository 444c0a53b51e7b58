'use client';

import { createElement, Suspense, useEffect, version, type ReactElement } from 'react';
import { warnOnce } from '../core/warnOnce';
import { Report } from '../inspect/Report';
import { useForced } from '../inspect/useForced';
import { useDefaults } from '../provider/useDefaults';
import { dropRef } from '../skeleton/dropRef';
import { Wait, type WaitProps } from './Wait';

/** It only stays mounted if the sample suspends too. */
function SampleWarning({ caller }: { caller: string }): null {
  useEffect(() => {
    const message = `in ${caller}, the sample suspends too, so it cannot be the skeleton. Give an element that does not, such as <List items={[…]} />.`;
    const timer = setTimeout(() => warnOnce(message), 100);
    return () => clearTimeout(timer);
  }, [caller]);
  return null;
}

const NEVER = /* @__PURE__ */ new Promise<never>(() => {});

/** It stands beside the content, which Suspense then hides and keeps. */
function SuspendIfForced(): ReactElement {
  if (useForced().isLoading) throw NEVER;
  return <Report isLoading={false} content="current" />;
}

interface DelayedSuspenseProps extends Omit<WaitProps, 'loading' | 'sample'> {
  /** Who to name in a warning. */
  caller: string;
  sample?: ReactElement;
}

/** `Suspense`, with a `Wait` as its fallback. `AsyncBoundary` and `withSuspense` render this. */
export function DelayedSuspense(props: DelayedSuspenseProps): ReactElement {
  const { caller, sample, children, ...options } = props;
  const { as, attributes } = options;
  // React 19 keeps a fallback for 300 ms however soon the content is ready.
  const { suspenseDelay } = useDefaults();
  const delay = options.delay ?? (version.startsWith('18.') ? undefined : suspenseDelay);
  const wait = { ...options, delay, loading: true, minDuration: 0, isFallback: true };

  const spinner = <Wait {...wait} />;
  const skeleton = sample && (
    <Suspense
      fallback={
        <>
          {spinner}
          <SampleWarning caller={caller} />
        </>
      }
    >
      <Wait {...wait} sample={() => dropRef(sample)} />
    </Suspense>
  );
  return (
    <Suspense fallback={skeleton ?? spinner}>
      <SuspendIfForced />
      {as ? createElement(as, attributes, children) : children}
    </Suspense>
  );
}
