'use client';

import { toAsyncState, useLatestAnswer, type AsyncState, type KeyIfUsed } from './useLatestAnswer';

/** Fetches what `key` names. The signal aborts once the answer is no longer wanted. */
export type Load<Key, Value> = (
  key: Key,
  context: { signal: AbortSignal },
) => Value | PromiseLike<Value>;

/** Loads at mount, and again whenever `key` changes in value. The latest request wins. */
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
    // StrictMode calls its trial request off before a microtask passes, so that one never starts.
    Promise.resolve()
      .then(() => (signal.aborted ? undefined : load(current, { signal })))
      .then(succeed, fail);
    return () => controller.abort();
  });
  return toAsyncState(latest);
}
