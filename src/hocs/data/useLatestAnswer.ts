'use client';

import { useCallback, useContext, useEffect, useInsertionEffect, useRef, useState } from 'react';
import { sameKey } from '../core/sameKey';
import { SampleContext, useOwner } from '../states/MeanwhileProvider';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

export type Outcome<Value> =
  | { status: 'loading'; loading: true; data: undefined; error: undefined }
  | { status: 'error'; loading: false; data: undefined; error: NonNullable<unknown> }
  | { status: 'success'; loading: false; data: Value; error: undefined };

/** Where a request stands. Checking `status` narrows `data`. */
export type AsyncState<Value> = Outcome<Value> & {
  /** Asks again, with the same key. */
  retry: () => void;
  /** Not enumerable. It lets `withAsync` tell a retry from a change of key. */
  requestKey?: unknown;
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
    reason ||
    Object.assign(new Error('The request failed without giving a reason.'), { cause: reason });
  return { status: 'error', loading: false, data: undefined, error };
}

/** Whether two keys differ only in being two objects, as promises do. */
function lookAlike(a: unknown, b: unknown): boolean {
  try {
    return JSON.stringify(a) === JSON.stringify(b);
  } catch {
    return false;
  }
}

function warnOfFreshKeys(key: unknown): void {
  console.warn(
    typeof Object(key).then === 'function'
      ? 'Meanwhile was given a new promise at each render, and each one starts the wait again. Make it once, with useMemo or outside the render, or load by key with withData or useData.'
      : 'Meanwhile was given a `key` that is new at each render, and each one starts a request. Functions and instances of classes are compared by identity: use their text or plain fields as the key, or keep the instance with useMemo.',
  );
}

/** After this many requests in a row were replaced by their like, unanswered, it is no coincidence. */
const STARVED = 5;

/**
 * The one rule under `useData`, `usePromise` and `useSubscription`: each key, each user and each
 * retry is a new request, and only the latest one is heard. `ask` returns the function that calls
 * one off.
 */
export function useLatestAnswer<Key, Value>(
  key: Key,
  ask: (key: Key, answers: Answers<Value>) => (() => void) | void,
): AsyncState<Value> {
  const owner = useOwner();
  const [seen, setSeen] = useState({ key, owner });
  const [attempt, setAttempt] = useState(0);
  const retry = useCallback(() => setAttempt((last) => last + 1), []);
  const [answer, setAnswer] = useState<{
    request: object;
    attempt: number;
    outcome: Outcome<Value>;
  }>();

  const committed = useRef({ seen, request: seen, answer, ask });
  /* oxlint-disable react/refs -- It holds what was last committed, to compare this render with. */
  const before = committed.current;
  const differs = seen.owner !== owner || !sameKey(seen.key, key);
  // `setSeen` runs this render again at once. A key that differs even then is made anew each time,
  // so the render that an answer causes must not count as a change, or it would ask for ever.
  const isFresh = differs && seen !== before.seen;
  if (differs && !isFresh) setSeen({ key, owner });
  const isEcho = isFresh && answer !== before.answer && owner === before.request.owner;
  const request = isEcho ? before.request : seen;
  useInsertionEffect(() => {
    committed.current = { seen, request, answer, ask };
  });

  const watch = useRef({ key, unanswered: 0, warned: false });
  useEffect(() => {
    if (process.env.NODE_ENV === 'production') return;
    const own = watch.current;
    if (!Object.is(own.key, request.key)) {
      own.unanswered = lookAlike(own.key, request.key) ? own.unanswered + 1 : 0;
      own.key = request.key;
    }
    if (answer?.request === request) own.unanswered = 0;
    if (own.warned || !(isFresh || own.unanswered >= STARVED)) return;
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
      const cancel = committed.current.ask(request.key, {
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
  }, [request, attempt, isSample]);

  const isAnswered =
    (!differs || isFresh) && answer?.request === request && answer.attempt === attempt;
  const state = { ...(isAnswered ? answer.outcome : LOADING), retry };
  return Object.defineProperty(state, 'requestKey', { value: request });
}
