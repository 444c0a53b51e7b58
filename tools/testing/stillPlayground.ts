// Fails a Playground that clicks, types or moves focus: someone may be at its controls meanwhile.
import { beforeEach, expect } from 'vitest';

beforeEach(({ task }) => {
  if (task.name !== 'Playground') return undefined;
  const seen = new Set<string>();
  const listening = new AbortController();
  for (const type of ['click', 'keydown', 'focusin'])
    addEventListener(type, () => seen.add(type), { capture: true, signal: listening.signal });
  return () => {
    listening.abort();
    expect([...seen], 'Move what this Playground does to a story of its own').toEqual([]);
  };
});
