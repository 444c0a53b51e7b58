import { useLayoutEffect } from 'react';
import type { WaitReport } from '../../src/waits/inspect/Report';
import type { Fiber } from './fibers';

const onScreen = new WeakSet<object>();

/** What the library's waits render for the Chain view. While React hides a tree, its layout effects are off. */
export function Observer(report: WaitReport): null {
  useLayoutEffect(() => {
    onScreen.add(report);
    return () => void onScreen.delete(report);
  }, [report]);
  return null;
}

/** The report of the first wait among `fibers` that is not hidden. */
export function firstReport(fibers: Iterable<Fiber>): WaitReport | undefined {
  for (const { memoizedProps } of fibers) if (onScreen.has(memoizedProps)) return memoizedProps;
  return undefined;
}
