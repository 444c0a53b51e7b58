'use client';

import type { ReactElement, ReactNode } from 'react';
import { warnOnce } from '../core/warnOnce';
import { ForcedContext, type Forced } from './useForced';

export type ForcedState = 'loading' | 'slow' | 'offline' | 'error' | 'empty';

export interface ForceStateProps {
  /** The state to show. Without it, the children show their real state. */
  state?: ForcedState;
  /** Anything that uses `Async`, a HOC or another Meanwhile component. */
  children?: ReactNode;
}

/** Cached, so that an effect which depends on the emptied data does not loop. */
const copies = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Empties an array, or every array in a plain object. An infinite query keeps one page. */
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
 * Forces the components inside it to show as loading, slow, offline, failed or empty. Use it in
 * stories and tests. Requests still run, so removing `state` shows the real state.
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
