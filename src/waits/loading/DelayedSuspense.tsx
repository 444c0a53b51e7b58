'use client';

import { createElement, Suspense, useEffect, version, type ReactElement } from 'react';
import { warnOnce } from '../core/warnOnce';
import { Report } from '../inspect/Report';
import { useForced } from '../inspect/useForced';
import { useDefaults } from '../provider/useDefaults';
import { dropRef } from '../skeleton/dropRef';
import { Wait, type WaitProps } from './Wait';

/** Warns if the sample suspends too. Otherwise it is unmounted before its timer fires. */
function SampleWarning({ caller }: { caller: string }): null {
  useEffect(() => {
    const message = `in ${caller}, the sample suspends too, so it cannot be the skeleton. Give an element that does not, such as <List items={[…]} />.`;
    const timer = setTimeout(() => warnOnce(message), 100);
    return () => clearTimeout(timer);
  }, [caller]);
  return null;
}

const NEVER = /* @__PURE__ */ new Promise<never>(() => {});

/** Suspends when `ForceState` says "loading". It is a sibling of the content, so that stays mounted. */
function SuspendIfForced(): ReactElement {
  if (useForced().isLoading) throw NEVER;
  return <Report isLoading={false} content="current" />;
}

interface DelayedSuspenseProps extends Omit<WaitProps, 'loading' | 'sample'> {
  /** The component to name in a warning. */
  caller: string;
  sample?: ReactElement;
}

/** `Suspense` with a delayed spinner or skeleton as its fallback. `AsyncBoundary` and `withSuspense` use it. */
export function DelayedSuspense(props: DelayedSuspenseProps): ReactElement {
  const { caller, sample, children, ...options } = props;
  const { as, attributes } = options;
  // React 19 keeps a fallback up for 300 ms even if the content is ready, so use a longer delay
  // there.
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
