import { useEffect, useEffectEvent } from 'react';
import { backendAt } from './openBackend';

/** Calls `refresh` whenever a control changes the backend at `api`, so that the change shows at once. */
export function useRefreshOnChange(api: string, refresh: () => Promise<unknown>): void {
  // A refresh that fails shows in the story.
  const onChange = useEffectEvent(() => void refresh().catch(() => {}));
  useEffect(() => {
    const { events } = backendAt(api);
    const listener = (): void => onChange();
    events.addEventListener('change', listener);
    return () => events.removeEventListener('change', listener);
  }, [api]);
}
