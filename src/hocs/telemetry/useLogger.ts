'use client';

import { useEffect, useRef } from 'react';
import { useLifetime } from './useLifetime';

/** `details` are the props at mount, and `{ from, to }` for each prop that changed in an update. */
export type Log = (message: string, details?: object) => void;

/** Logs mount, unmount, and which props changed. */
export function useLogger(name: string, props: object, log: Log = console.log): void {
  useLifetime(
    () => log(`${name} mounted`, props),
    () => log(`${name} unmounted`),
  );

  const last = useRef(props);
  useEffect(() => {
    const before = last.current;
    last.current = props;
    const changes = Object.keys({ ...before, ...props }).flatMap((key): [string, object][] => {
      const [from, to]: unknown[] = [Reflect.get(before, key), Reflect.get(props, key)];
      return Object.is(from, to) ? [] : [[key, { from, to }]];
    });
    if (changes.length > 0) {
      log(
        `${name} changed: ${changes.map(([key]) => key).join(', ')}`,
        Object.fromEntries(changes),
      );
    }
  });
}
