'use client';

import { isOffline } from '../core/network';
import { sameKey } from '../core/sameKey';
import { useWithPrevious } from '../core/useWithPrevious';
import { useOnServer } from '../core/useOnServer';

/** Whether the browser was offline when `error` happened. */
export function useFailedOffline(error: unknown): boolean {
  const onServer = useOnServer();
  return useWithPrevious<{ error: unknown; wasOffline: boolean }>((last) =>
    last && sameKey(last.error, error)
      ? last
      : { error, wasOffline: !!error && !onServer && isOffline() },
  ).wasOffline;
}
