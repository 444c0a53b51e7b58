'use client';

import { useCallback, useEffect, useState } from 'react';
import { useLatest } from '../core/useLatest';
import { sameKey } from './sameKey';

export type Outcome<Value> =
  | { status: 'loading'; loading: true; data: undefined; error: undefined }
  | { status: 'error'; loading: false; data: undefined; error: NonNullable<unknown> }
  | { status: 'success'; loading: false; data: Value; error: undefined };

/** Where a request stands. Checking `status` narrows `data`. */
export type AsyncState<Value> = Outcome<Value> & {
  /** Asks again, with the same key. */
  retry: () => void;
};

/** Makes the option `key` required where the function that asks takes one. */
export type KeyIfUsed<Key> = undefined extends Key ? unknown : { key: unknown };

export interface Answers<Value> {
  succeed: (value: Value) => void;
  fail: (reason: unknown) => void;
}

const LOADING = { status: 'loading', loading: true, data: undefined, error: undefined } as const;

export function success<Value>(data: Value): Outcome<Value> {
  return { status: 'success', loading: false, data, error: undefined };
}

function failure(reason: unknown): Outcome<never> {
  // Everything further in reads a falsy `error` as "no error".
  const error =
    reason || new Error('The request failed without giving a reason.', { cause: reason });
  return { status: 'error', loading: false, data: undefined, error };
}

/**
 * The one rule under `useData`, `usePromise` and `useSubscription`: each key, and each retry, is a
 * new request, and only the latest one is heard. `ask` returns the function that calls one off.
 */
export function useLatestAnswer<Key, Value>(
  key: Key,
  ask: (key: Key, answers: Answers<Value>) => (() => void) | void,
): AsyncState<Value> {
  const [request, setRequest] = useState({ key });
  const isCurrent = sameKey(request.key, key);
  if (!isCurrent) setRequest({ key });
  const retry = useCallback(() => setRequest((last) => ({ ...last })), []);

  const [answer, setAnswer] = useState<{ request: object; outcome: Outcome<Value> }>();
  const latestAsk = useLatest(ask);
  useEffect(() => {
    let wanted = true;
    const settle = (outcome: Outcome<Value>): void => {
      if (wanted) setAnswer({ request, outcome });
    };
    const fail = (reason: unknown): void => settle(failure(reason));
    try {
      const cancel = latestAsk.current(request.key, {
        succeed: (value) => settle(success(value)),
        fail,
      });
      return () => {
        wanted = false;
        if (typeof cancel === 'function') cancel();
      };
    } catch (reason) {
      return fail(reason);
    }
  }, [request, latestAsk]);

  return { ...(isCurrent && answer?.request === request ? answer.outcome : LOADING), retry };
}
