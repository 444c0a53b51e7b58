import { STORY_ARGS_UPDATED, STORY_PREPARED } from 'storybook/internal/core-events';
import type { API } from 'storybook/manager-api';

/** Storybook changes a story's entry in place, so that its panels only learn of that if the address changes too. */
export function redrawOnArgs(api: API): void {
  let changes = 0;
  for (const event of [STORY_PREPARED, STORY_ARGS_UPDATED])
    api.on(
      event,
      () => void api.setAddonState('meanwhile/changes', ++changes, { persistence: 'none' }),
    );
}
