'use client';

import { isPromise } from '../core/isPromise';
import { success, useLatestAnswer, type Outcome } from './useLatestAnswer';

/**
 * Returns the state of a promise. A value that is not a promise counts as loaded at once.
 *
 * @param promise A promise that stays the same between renders, or a plain value.
 */
export function usePromise<Value>(promise: Value | PromiseLike<Value>): Outcome<Value> {
  // A promise made in a discarded render gets no handler, and would be reported as unhandled.
  if (promise instanceof Promise) promise.catch(() => {});
  const { outcome } = useLatestAnswer<PromiseLike<Value> | undefined, Value>(
    isPromise(promise) ? promise : undefined,
    (current, { succeed, fail }) => void current?.then(succeed, fail),
  );
  return isPromise(promise) ? outcome : success(promise);
}
