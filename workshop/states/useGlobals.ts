import { useEffect, useState } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

/** The story's globals. Storybook does not render a story again whose play function calls `mount`, so for that one this listens. */
export function useGlobals<Globals extends object>(context: {
  globals: Globals;
  usesMount?: boolean;
}): Globals {
  const { globals, usesMount } = context;
  const [updated, setUpdated] = useState<Globals>();
  useEffect(() => {
    if (!usesMount) return undefined;
    const follow = (update: { globals: Globals }): void => setUpdated(update.globals);
    addons.getChannel().on(GLOBALS_UPDATED, follow);
    return () => addons.getChannel().off(GLOBALS_UPDATED, follow);
  }, [usesMount]);
  return updated ?? globals;
}
