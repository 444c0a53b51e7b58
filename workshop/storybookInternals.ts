// Everything that the workshop needs from Storybook and that has no public API. After an upgrade of
// Storybook, look here first. The test beside this file checks it in the real UI.
import { once } from 'storybook/internal/client-logger';
import { STORY_ARGS_UPDATED, STORY_PREPARED } from 'storybook/internal/core-events';
import type { Addon_BaseType, Renderer, StoryContext } from 'storybook/internal/types';
import type { API } from 'storybook/manager-api';
import type { PreviewWeb } from 'storybook/preview-api';

declare const __STORYBOOK_PREVIEW__: PreviewWeb<Renderer>;

/** The registered panels, by id. Tabs are shown in the order of its keys. */
type Panels = Record<string, Addon_BaseType>;

export const CONTROLS_PANEL = 'addon-controls';

/** Puts the tabs with these ids first, so that a narrow panel cuts off other tabs than ours. */
export function movePanelsFirst(panels: Panels, ids: string[]): void {
  for (const [id, panel] of Object.entries(panels)) {
    if (ids.includes(id)) continue;
    delete panels[id];
    panels[id] = panel;
  }
}

/** Replaces the content of the Controls tab. `wrap` gets Storybook's own content. */
export function wrapControlsPanel(
  panels: Panels,
  wrap: (usual: Addon_BaseType['render']) => Addon_BaseType['render'],
): void {
  const controls = panels[CONTROLS_PANEL];
  if (controls) Object.assign(controls, { title: 'Controls', render: wrap(controls.render) });
}

/** Storybook mutates a story's entry when its args change, so panels would only render again if the URL changed too. */
export function renderPanelsOnArgsChange(api: API): void {
  let changes = 0;
  const render = (): void =>
    void api.setAddonState('meanwhile/changes', ++changes, { persistence: 'none' });
  for (const event of [STORY_PREPARED, STORY_ARGS_UPDATED]) api.on(event, render);
}

/** Storybook warns that it leaves values such as `0.8s` out of the URL. We keep them there, so that would mislead. */
export function muteUnsafeArgsWarning(): void {
  const { warn } = once;
  once.warn = (message, ...rest) =>
    String(message).startsWith('Omitted potentially unsafe') ? undefined : warn(message, ...rest);
}

/** In the preview: a story with its current args. */
export async function loadStory(
  storyId: string,
): Promise<Pick<StoryContext, 'args' | 'component' | 'parameters' | 'title'>> {
  return __STORYBOOK_PREVIEW__.getStoryContext(await __STORYBOOK_PREVIEW__.loadStory({ storyId }));
}
