'use client';

import { useCallback, useContext, useEffect, useRef, useState } from 'react';
import { isPromise } from '../core/isPromise';
import { sameKey } from '../core/sameKey';
import { useWithPrevious } from '../core/useWithPrevious';
import { useLatest } from '../core/useLatest';
import { SampleContext } from '../skeleton/useIsSample';
import { useSessionKey } from '../core/useSessionKey';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

export type Outcome<Value> =
  | { status: 'loading'; loading: true; data: undefined; error: undefined }
  | { status: 'error'; loading: false; data: undefined; error: NonNullable<unknown> }
  | { status: 'success'; loading: false; data: Value; error: undefined };

/** The state of a request. Checking `status` narrows `data`. */
export type AsyncState<Value> = Outcome<Value> & {
  /** Loads again with the same key. */
  retry: () => void;
  /** Lets `withAsync` tell a retry from a change of key. It is not enumerable. */
  requestKey?: unknown;
};

/** Makes the `key` option required if the loader takes a key. */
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
  // A falsy `error` would be read as "no error", so replace it.
  const error =
    reason ||
    Object.assign(new Error('The request failed without giving a reason.'), {
      cause: reason,
      hasNoReason: true,
    });
  return { status: 'error', loading: false, data: undefined, error };
}

/** Whether two keys are different objects that look the same, as two promises do. */
function lookAlike(a: unknown, b: unknown): boolean {
  try {
    return JSON.stringify(a) === JSON.stringify(b);
  } catch {
    return false;
  }
}

function warnOfFreshKeys(key: unknown): void {
  console.warn(
    isPromise(key)
      ? 'Meanwhile was given a new promise at each render, and each one starts the wait again. Make it once, with useMemo or outside the render, or load by key with withData or useData.'
      : 'Meanwhile was given a `key` that is new at each render, and each one starts a request. Functions and instances of classes are compared by identity: use their text or plain fields as the key, or keep the instance with useMemo.',
  );
}

interface Latest<Value> {
  outcome: Outcome<Value>;
  retry: () => void;
  /** Changes with the key, but not on a retry. */
  request: object;
}

/** Builds the result that `useData` and `useSubscription` return. */
export function toAsyncState<Value>({ outcome, retry, request }: Latest<Value>): AsyncState<Value> {
  return Object.defineProperty({ ...outcome, retry }, 'requestKey', { value: request });
}

/** Warn when this many requests in a row were replaced, unfinished, by one whose key looks the same. */
const MAX_REPLACED = 5;

/**
 * The core of `useData`, `usePromise` and `useSubscription`. A new key, a new user or a retry
 * starts a request, and only the latest request's result is used. `ask` starts one, and returns a
 * function that cancels it.
 */
export function useLatestAnswer<Key, Value>(
  key: Key,
  ask: (key: Key, answers: Answers<Value>) => (() => void) | void,
): Latest<Value> {
  const sessionKey = useSessionKey();
  const [first] = useState({ key, sessionKey });
  const [seen, setSeen] = useState(first);
  const [attempt, setAttempt] = useState(0);
  const retry = useCallback(() => setAttempt((last) => last + 1), []);
  const [answer, setAnswer] = useState<{
    request: object;
    attempt: number;
    outcome: Outcome<Value>;
  }>();

  // `setSeen` repeats this render at once. If the key still differs, it is created anew on every
  // render. The render after a result must then not count as a change, or it would fetch forever.
  const differs = seen.sessionKey !== sessionKey || !sameKey(seen.key, key);
  type Commit = { seen: typeof seen; request: typeof seen; answer?: object; isFresh?: boolean };
  const { request, isFresh } = useWithPrevious<Commit>(
    (before = { seen: first, request: first }) => {
      const isNewAgain = differs && seen !== before.seen;
      const isEcho =
        isNewAgain && answer !== before.answer && sessionKey === before.request.sessionKey;
      return { seen, request: isEcho ? before.request : seen, answer, isFresh: isNewAgain };
    },
  );
  if (differs && !isFresh) setSeen({ key, sessionKey });
  const latestAsk = useLatest(ask);

  const watch = useRef({ key, unanswered: 0, warned: false });
  useEffect(() => {
    if (process.env.NODE_ENV === 'production') return;
    const own = watch.current;
    if (!Object.is(own.key, request.key)) {
      own.unanswered = lookAlike(own.key, request.key) ? own.unanswered + 1 : 0;
      own.key = request.key;
    }
    if (answer?.request === request) own.unanswered = 0;
    if (own.warned || !(isFresh || own.unanswered >= MAX_REPLACED)) return;
    own.warned = true;
    warnOfFreshKeys(request.key);
  }, [request, answer, isFresh]);

  const isSample = useContext(SampleContext);
  useEffect(() => {
    if (isSample) return undefined;
    let wanted = true;
    const settle = (outcome: Outcome<Value>): void => {
      if (wanted) setAnswer({ request, attempt, outcome });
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
  }, [request, attempt, isSample, latestAsk]);

  const isAnswered =
    (!differs || isFresh) && answer?.request === request && answer.attempt === attempt;
  return { outcome: isAnswered ? answer.outcome : LOADING, retry, request };
}
