import { useSyncExternalStore, type ReactNode } from 'react';
import { createHoc, type Render } from '../../../src/hocs/core/createHoc';

// #region hook
function subscribe(notify: () => void): () => void {
  const stop = new AbortController();
  addEventListener('online', notify, { signal: stop.signal });
  addEventListener('offline', notify, { signal: stop.signal });
  return () => stop.abort();
}

export function useOnline(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => navigator.onLine,
    () => true,
  );
}
// #endregion

// #region hoc
/** Injects `online`, and shows `whenOffline` in place of the component while there is no network. */
export const withOnline = createHoc(
  'withOnline',
  function useWrapper(props: { whenOffline?: ReactNode }, render: Render<{ online: boolean }>) {
    const online = useOnline();
    return (!online && props.whenOffline) || render({ online });
  },
  { consumes: ['whenOffline'] },
);
// #endregion
