import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { LaunchOptions } from 'playwright-core';
import { cacheDir, root } from '../project.ts';
import { asText } from '../report/Summary.ts';
import { UserError } from '../UserError.ts';

/** The same browser, with the fonts in `folders` for what its own cannot draw. Only Linux reads this setting. */
export function withFonts(options: LaunchOptions, folders: string[]): LaunchOptions {
  const missing = folders.find((folder) => !existsSync(resolve(root, folder)));
  if (missing)
    throw new UserError(
      `The setting \`fonts\` names ${missing}, which does not exist. Install it, or take it out.`,
    );
  const env = options.env ?? process.env;
  const file = join(cacheDir, 'fonts.conf');
  mkdirSync(cacheDir, { recursive: true });
  writeFileSync(
    file,
    `<fontconfig>
      <include>${asText(env.FONTCONFIG_FILE ?? '/etc/fonts/fonts.conf')}</include>
      ${folders.map((folder) => `<dir>${asText(resolve(root, folder))}</dir>`).join('')}
      <!-- The pinned browser's own font stays the first choice. -->
      <match><edit name="family" mode="append_last"><string>Open Sans</string></edit></match>
    </fontconfig>`,
  );
  return { ...options, env: { ...env, FONTCONFIG_FILE: file } };
}
