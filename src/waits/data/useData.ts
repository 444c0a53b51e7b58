'use client';

import { toAsyncState, useLatestAnswer, type AsyncState, type KeyIfUsed } from './useLatestAnswer';

/** Fetches the data for `key`. `signal` aborts when the result is no longer needed. */
export type Load<Key, Value> = (
  key: Key,
  context: { signal: AbortSignal },
) => Value | PromiseLike<Value>;

/** Loads data on mount, and again whenever `key` changes. Results of earlier requests are ignored. */
export function useData<Value, Key = undefined>(
  options: {
    /** What the request depends on. It is compared by value. */
    key?: Key;
    /** Fetches the data for a key. */
    load: Load<Key, Value>;
  } & KeyIfUsed<Key>,
): AsyncState<Value>;
export function useData({
  key,
  load,
}: {
  key?: unknown;
  load: Load<unknown, unknown>;
}): AsyncState<unknown> {
  const latest = useLatestAnswer(key, (current, { succeed, fail }) => {
    const controller = new AbortController();
    const { signal } = controller;
    // StrictMode cleans up its first effect before this microtask, so only one request is sent.
    Promise.resolve()
      .then(() => (signal.aborted ? undefined : load(current, { signal })))
      .then(succeed, fail);
    return () => controller.abort();
  });
  return toAsyncState(latest);
}
