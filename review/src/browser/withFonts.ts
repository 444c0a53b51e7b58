import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import type { LaunchOptions } from 'playwright-core';
import { cacheDir, root } from '../project.ts';
import { asText } from '../report/Summary.ts';
import { UserError } from '../UserError.ts';

/** For what most pages leave to the system's fonts: symbols such as ⌘ and ★, and emoji. */
const FALLBACKS = [
  'dejavu-fonts-ttf/ttf/DejaVuSans.ttf',
  '@expo-google-fonts/noto-emoji/400Regular/NotoEmoji_400Regular.ttf',
];

/** A folder of just those. Their packages have other faces too, which a `font-family` could pick. */
function fallbackFolder(): string {
  const folder = join(cacheDir, 'fonts');
  mkdirSync(folder, { recursive: true });
  for (const font of FALLBACKS) {
    const [bytes, copy] = [
      readFileSync(createRequire(import.meta.url).resolve(font)),
      join(folder, basename(font)),
    ];
    if (!existsSync(copy) || !readFileSync(copy).equals(bytes)) writeFileSync(copy, bytes);
  }
  return folder;
}

/** The same browser, with the fonts in `folders` and our fallbacks for what its own cannot draw. Only Linux reads this setting. */
export function withFonts(options: LaunchOptions, folders: string[]): LaunchOptions {
  const missing = folders.find((folder) => !existsSync(resolve(root, folder)));
  if (missing)
    throw new UserError(
      `The setting \`fonts\` names ${missing}, which does not exist. Install it, or take it out.`,
    );
  const env = options.env ?? process.env;
  const file = join(cacheDir, 'fonts.conf');
  const all = [...folders, fallbackFolder()];
  writeFileSync(
    file,
    `<fontconfig>
      <include>${asText(env.FONTCONFIG_FILE ?? '/etc/fonts/fonts.conf')}</include>
      ${all.map((folder) => `<dir>${asText(resolve(root, folder))}</dir>`).join('')}
      <!-- The pinned browser's own font stays the first choice. -->
      <match><edit name="family" mode="append_last"><string>Open Sans</string></edit></match>
    </fontconfig>`,
  );
  return { ...options, env: { ...env, FONTCONFIG_FILE: file } };
}
