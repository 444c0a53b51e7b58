import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../UserError.ts';
import { root } from '../workspace.ts';
import { isSamePicture } from './records/pictureFile.ts';

/** As git spells it. */
export const BASELINES = 'stories/baselines';
export const baselinesDir: string = join(root, BASELINES);

export const THEMES = ['light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

/**
 * Format 1 has pictures alone. Format 2 also has each story's motion and accessibility tree.
 * Format 3 also has the styles behind each picture, and the views of a story's other modes.
 */
export type Format = 1 | 2 | 3;

const manifestFile = join(baselinesDir, 'machine', 'manifest.json');
const probeFile = join(baselinesDir, 'machine', 'probe.png');

/** How a machine draws. */
export interface Machine {
  browser: string;
  probe: Buffer;
}

export interface Manifest extends Machine {
  format: Format;
}

/** What made the baselines, or `undefined` before the first approval. */
export function readManifest(): Manifest | undefined {
  if (!existsSync(manifestFile) && filesIn(baselinesDir).length === 0) return undefined;
  const restore = `Restore it with \`git checkout HEAD -- ${BASELINES}/machine\`.`;
  let manifest: { format?: unknown; browser?: unknown };
  let probe: Buffer;
  try {
    manifest = Object(JSON.parse(readFileSync(manifestFile, 'utf8').trim()));
    probe = readFileSync(probeFile);
  } catch (error) {
    throw new UserError(`${BASELINES}/machine cannot be read (${String(error)}). ${restore}`);
  }
  const { format, browser } = manifest;
  if ((format !== 1 && format !== 2 && format !== 3) || typeof browser !== 'string') {
    throw new UserError(
      `${BASELINES}/machine/manifest.json is not in format 1, 2 or 3. If a later release wrote it, update this checkout. Otherwise: ${restore}`,
    );
  }
  return { format, browser, probe };
}

export function writeManifest({ format, browser, probe }: Manifest): void {
  mkdirSync(join(baselinesDir, 'machine'), { recursive: true });
  writeFileSync(manifestFile, `${JSON.stringify({ format, browser }, null, 2)}\n`);
  writeFileSync(probeFile, probe);
}

/** The names of the files that are compared for a view. */
export function filesOf(id: string): Record<Theme | 'motion' | 'tree', string> {
  return {
    light: `${id}.light.png`,
    dark: `${id}.dark.png`,
    motion: `${id}.motion.yml`,
    tree: `${id}.aria.yml`,
  };
}

/** The record of the styles behind a picture. It explains a change, and is never one itself. */
export function stylesOf(picture: string): string {
  return picture.replace(/png$/, 'json.gz');
}

const ENDING = /\.\w+\.(png|yml|json\.gz)$/;

/** A story's id, with `@` and a name after it for a mode other than the usual one. */
export function viewOf(file: string): string {
  return file.replace(ENDING, '');
}

export function storyOf(fileOrView: string): string {
  return viewOf(fileOrView).replace(/@.*/, '');
}

export function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return false;
  const [one, other] = [readFileSync(a), readFileSync(b)];
  return a.endsWith('.png') ? isSamePicture(one, other) : one.equals(other);
}

/** The files of stories. */
export function filesIn(dir: string): string[] {
  return existsSync(dir)
    ? readdirSync(dir)
        .filter((file) => ENDING.test(file))
        .toSorted()
    : [];
}

export function picturesIn(dir: string): string[] {
  return filesIn(dir).filter((file) => file.endsWith('.png'));
}
