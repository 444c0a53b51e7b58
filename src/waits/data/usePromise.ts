'use client';

import { isPromise } from '../core/isPromise';
import { success, useLatestAnswer, type Outcome } from './useLatestAnswer';

/**
 * The state of the latest promise. A plain value is a success at once.
 *
 * @param promise A promise that is the same from one render to the next, or a plain value.
 */
export function usePromise<Value>(promise: Value | PromiseLike<Value>): Outcome<Value> {
  // One made in a render that React throws away is never listened to.
  if (promise instanceof Promise) promise.catch(() => {});
  const { outcome } = useLatestAnswer<PromiseLike<Value> | undefined, Value>(
    isPromise(promise) ? promise : undefined,
    (current, { succeed, fail }) => void current?.then(succeed, fail),
  );
  return isPromise(promise) ? outcome : success(promise);
}
