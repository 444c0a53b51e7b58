'use client';

import { useWithPrevious } from '../core/useWithPrevious';
import { useSessionKey } from '../core/useSessionKey';
import type { AsyncSources } from './AsyncSource';
import { readSource, type Reading } from './readSource';
import type { SourceState } from './useStates';
import { useStoreResets } from './useStoreResets';

/** Normalises one hook result, or each of several. `inputs` is what their requests depend on, if known. */
export function useSource(source: AsyncSources, inputs?: unknown): SourceState | SourceState[] {
  const results = [source].flat();
  const readings = useWithPrevious<Reading[]>((last) =>
    results.map((one, at) => readSource(one, last?.[at], inputs)),
  );
  const resets = useStoreResets(results) + useSessionKey();
  const states = readings.map((reading) => ({ ...reading, resets }));
  return (!Array.isArray(source) && states[0]) || states;
}
