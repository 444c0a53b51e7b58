'use client';

import { useInsertionEffect, useState } from 'react';

function createMemory<Value>(): { read: () => Value | undefined; write: (value: Value) => void } {
  let kept: Value | undefined;
  return { read: () => kept, write: (value) => void (kept = value) };
}

/**
 * Computes a value during render from the value of the last committed render. State would render
 * twice each time, and would loop on a prop that is an inline object. This is the only place where
 * a render reads mutable data. Only a commit writes it, so a discarded render has no effect.
 */
export function useWithPrevious<Value>(next: (last: Value | undefined) => Value): Value {
  'use no memo'; // React Compiler would cache the read.

  const [memory] = useState(createMemory<Value>);
  const value = next(memory.read());
  useInsertionEffect(() => memory.write(value));
  return value;
}
