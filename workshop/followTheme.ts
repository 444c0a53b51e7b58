import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import type { API } from 'storybook/manager-api';
import { modeIn } from './brand/Brand.ts';
import { storybookThemes } from './storybookThemes';

/** Storybook's own window, and our panels in it, take the theme that its toolbar is set to. */
export function followTheme(api: API): void {
  api.on(GLOBALS_UPDATED, ({ userGlobals }: { userGlobals: { theme?: string } }) => {
    const mode = modeIn(userGlobals);
    api.setOptions({ theme: storybookThemes[mode] });
    document.body.style.colorScheme = mode;
  });
}
