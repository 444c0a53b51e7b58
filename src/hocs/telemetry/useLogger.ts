'use client';

import { useEffect, useRef } from 'react';
import { useIsSample } from '../../waits/skeleton/useIsSample';
import { useLifetime } from './useLifetime';

/** `details` are the props at mount, and `{ from, to }` for each prop that changed in an update. */
export type Log = (message: string, details?: object) => void;

/**
 * Logs mount, unmount, and which props changed. A `log` that throws never breaks the UI.
 *
 * @param name What each line starts with.
 * @param props The values to watch.
 * @param log Where the lines go. The default is `console.log`.
 */
export function useLogger(name: string, props: object, log: Log = console.log): void {
  const isSample = useIsSample();
  const write: Log = (...line) => {
    if (isSample) return;
    new Promise((resolve) => resolve(log(...line))).catch((error: unknown) => {
      console.error('withLogger: `log` failed, so this line is lost:', line[0], error);
    });
  };
  useLifetime(
    () => write(`${name} mounted`, props),
    () => write(`${name} unmounted`),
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
      write(
        `${name} changed: ${changes.map(([key]) => key).join(', ')}`,
        Object.fromEntries(changes),
      );
    }
  });
}
