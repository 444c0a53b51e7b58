import { STORY_PREPARED } from 'storybook/internal/core-events';
import type { Parameters } from 'storybook/internal/types';
import { addons, types, type API } from 'storybook/manager-api';
import { CONTROLS_PANEL } from './storybookInternals';

/** Goes back to Controls when a story lacks the chosen tab, for which Storybook would show an empty panel. */
export function keepPanelOpen(api: API): void {
  api.on(STORY_PREPARED, ({ parameters }: { parameters: Parameters }) => {
    const { disabled, paramKey } = addons.getElements(types.PANEL)[api.getSelectedPanel()] ?? {};
    const isLacking =
      (typeof disabled === 'function' ? disabled(parameters) : disabled) ||
      (paramKey && parameters[paramKey]?.disable);
    if (isLacking) api.setSelectedPanel(CONTROLS_PANEL);
  });
}
