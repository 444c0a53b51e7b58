import type { ForcedState } from '../../src/waits/inspect/ForceState';

export const STATE_TITLES: Record<ForcedState, string> = {
  loading: 'Loading',
  slow: 'Slow',
  offline: 'Offline',
  error: 'Error',
  empty: 'Empty',
};

/** With `parameters: { chromatic: { modes: stateModes } }`, a story has a snapshot of each state. */
export const stateModes: Record<string, { state: string }> = Object.fromEntries(
  Object.keys(STATE_TITLES).map((state) => [state, { state }]),
);
