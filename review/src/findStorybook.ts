import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cacheDir, config, root } from './project.ts';
import { buildStorybook } from './storybook/buildStorybook.ts';
import { UserError } from './UserError.ts';

/** The folder of the Storybook to review: the one that `--storybook` gives, or a build of the working tree. */
export function findStorybook(given?: string): string {
  if (given === undefined) return buildStorybook(root, config, cacheDir);
  const dir = resolve(root, given);
  const lacking = ['iframe.html', 'index.json'].find((file) => !existsSync(join(dir, file)));
  if (lacking)
    throw new UserError(
      `${given} is no built Storybook: it has no ${lacking}. Give the folder that \`storybook build\` writes, usually storybook-static. An address will not do.`,
    );
  return dir;
}
