import config from '../../meanwhile-review.config.js';
import { DEFAULTS } from '../../review/src/Config.ts';
import { buildStorybook as build } from '../../review/src/storybook/buildStorybook.ts';
import { cacheDir, root } from '../workspace.ts';

/** The folder of the built Storybook. Tests and the visual review share one build. */
export function buildStorybook(workspace: string = root): string {
  return build(workspace, { ...DEFAULTS, ...config }, cacheDir);
}
