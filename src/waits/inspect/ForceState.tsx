'use client';

import type { ReactElement, ReactNode } from 'react';
import { warnOnce } from '../core/warnOnce';
import { ForcedContext, type Forced } from './useForced';

export type ForcedState = 'loading' | 'slow' | 'offline' | 'error' | 'empty';

export interface ForceStateProps {
  /** The state to show. Without it, the waits inside are as they are. */
  state?: ForcedState;
  /** Anything that uses `Async`, a HOC or another of Meanwhile's waits. */
  children?: ReactNode;
}

/** The same data gives the same copy, so that an effect which depends on it does not loop. */
const copies = /* @__PURE__ */ new WeakMap<object, unknown>();

/** An array becomes empty, and so does every array in a plain object. An infinite query keeps one page. */
function toEmpty(data: unknown, name?: string): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (!copies.has(data)) {
    copies.set(data, data);
    if (Array.isArray(data))
      copies.set(data, name === 'pages' ? data.slice(0, 1).map((page) => toEmpty(page)) : []);
    if (Object.getPrototypeOf(data) === Object.prototype) {
      const fields = Object.entries(data).map(([field, value]) => [field, toEmpty(value, field)]);
      copies.set(data, Object.fromEntries(fields));
    }
  }
  return copies.get(data);
}

const AS_IT_IS: Forced = {};
const STATES: Record<ForcedState, Forced> = {
  loading: { isLoading: true },
  slow: { isLoading: true, reason: 'slow' },
  offline: { isLoading: true, reason: 'offline' },
  error: { error: /* @__PURE__ */ new Error('This is a sample error.') },
  empty: { toEmpty },
};

/**
 * Shows every wait inside it as loading, slow, offline, failed or empty, whatever its data says. It is
 * for stories and tests. Requests go on as usual, so the real state is there when `state` is taken away.
 */
export function ForceState({ state, children }: ForceStateProps): ReactElement {
  const known = Object.keys(STATES);
  const isKnown = !!state && known.includes(state);
  if (state && !isKnown)
    warnOnce(
      `ForceState has no state "${state}", and forces nothing. Use one of ${known.join(', ')}.`,
    );
  return (
    <ForcedContext.Provider value={isKnown ? STATES[state] : AS_IT_IS}>
      {children}
    </ForcedContext.Provider>
  );
}
