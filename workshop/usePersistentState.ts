import { useState } from 'react';

const kept = new Map<string, unknown>();

/** State that outlasts its component, until the page is closed. Storybook unmounts every panel on a docs page. */
export function usePersistentState<Value>(
  name: string,
  initial: Value,
): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => (kept.has(name) ? (kept.get(name) as Value) : initial));
  function keep(next: Value): void {
    kept.set(name, next);
    setValue(next);
  }
  return [value, keep];
}
