'use client';

import { useInsertionEffect, useState } from 'react';

function createMemory<Value>(): { read: () => Value | undefined; write: (value: Value) => void } {
  let kept: Value | undefined;
  return { read: () => kept, write: (value) => void (kept = value) };
}

/**
 * A value that each render works out from the one that was last on screen. As state, it would double
 * every render, and never settle on a prop that is written inline. This is the one place where a render
 * reads something mutable. Only a commit writes it, so a render that is thrown away leaves no trace.
 */
export function useCarried<Value>(next: (last: Value | undefined) => Value): Value {
  'use no memo'; // React Compiler would cache the read.

  const [memory] = useState(createMemory<Value>);
  const value = next(memory.read());
  useInsertionEffect(() => memory.write(value));
  return value;
}
