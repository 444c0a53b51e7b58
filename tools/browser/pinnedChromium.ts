import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { LaunchOptions } from 'playwright';
import { cacheDir, root } from '../workspace.ts';

const packageDir = join(root, 'node_modules', '@sparticuz', 'chromium');
const archives = ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br'];

// Only the font in the package, so that the machine's fonts never reach a picture.
const fontConfig = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

/** Unpacks aside and then renames, so that an interrupted run leaves no half browser. */
async function unpack(target: string): Promise<void> {
  const { inflate } = await import('@sparticuz/chromium');
  mkdirSync(cacheDir, { recursive: true });
  const staging = mkdtempSync(`${target}-`);
  const { TMPDIR } = process.env;
  try {
    // `inflate` can only write to the temporary folder.
    process.env.TMPDIR = staging;
    await Promise.all(archives.map((archive) => inflate(join(packageDir, 'bin', archive))));
    await writeFile(join(staging, 'fonts', 'fonts.conf'), fontConfig);
    if (!existsSync(target)) renameSync(staging, target);
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
    rmSync(staging, { recursive: true, force: true });
  }
}

/** The Linux x64 Chromium that the lockfile pins, with its own libraries and font. */
export async function pinnedChromium(): Promise<LaunchOptions> {
  const manifest: { version: string } = JSON.parse(
    readFileSync(join(packageDir, 'package.json'), 'utf8'),
  );
  const dir = join(cacheDir, `chromium-${manifest.version}`);
  if (!existsSync(dir)) {
    console.log(`Unpacking the pinned Chromium ${manifest.version}…`);
    await unpack(dir);
  }
  return {
    executablePath: join(dir, 'chromium'),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(dir, 'al2023', 'lib'),
      FONTCONFIG_FILE: join(dir, 'fonts', 'fonts.conf'),
      XDG_CACHE_HOME: dir,
    },
  };
}
