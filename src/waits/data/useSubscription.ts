'use client';

import { toAsyncState, useLatestAnswer, type AsyncState, type KeyIfUsed } from './useLatestAnswer';

export interface Observer<Value> {
  next: (value: Value) => void;
  error: (reason: unknown) => void;
  complete: () => void;
}

/** An observable, such as one from RxJS. */
export interface Subscribable<Value> {
  subscribe(observer: Observer<Value>): { unsubscribe(): void };
}

/** The type of an observable's values. RxJS overloads `subscribe`, so there it comes from `forEach`. */
export type ValueOf<Source> = Source extends {
  forEach(next: (value: infer Value) => void, ...rest: never[]): unknown;
}
  ? Value
  : Source extends Subscribable<infer Value>
    ? Value
    : never;

/** Returns an observable's latest value. It is loading until the first one. A new `key` subscribes again. */
export function useSubscription<Source extends Subscribable<unknown>, Key = undefined>(
  options: {
    /** What the subscription depends on. It is compared by value. */
    key?: Key;
    /** Returns the observable for a key. */
    subscribe: (key: Key) => Source;
  } & KeyIfUsed<Key>,
): AsyncState<ValueOf<Source>>;
export function useSubscription({
  key,
  subscribe,
}: {
  key?: unknown;
  subscribe: (key: unknown) => Subscribable<unknown>;
}): AsyncState<unknown> {
  const latest = useLatestAnswer(key, (current, { succeed, fail }) => {
    let empty = true;
    const subscription = subscribe(current).subscribe({
      next(value) {
        empty = false;
        succeed(value);
      },
      error: fail,
      complete() {
        if (empty) fail(new Error('The subscription ended before it gave a value.'));
      },
    });
    return () => subscription.unsubscribe();
  });
  return toAsyncState(latest);
}
