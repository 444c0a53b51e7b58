import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { UserError } from './UserError.ts';
import type { Changes } from './changeFolder.ts';
import { config, root } from './project.ts';
import { isSamePicture } from './records/pictureFile.ts';
import { hashFiles } from './storybook/hashOf.ts';

/** From the project's folder, as git spells it. */
export const BASELINES: string = posix.join(config.baselines.replaceAll('\\', '/'), '.');
export const baselinesDir: string = join(root, BASELINES);

export const THEMES = ['light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

/**
 * Format 1 has pictures alone. Format 2 also has each story's motion and accessibility tree.
 * Format 3 also has the styles behind each picture, and the views of a story's other modes.
 */
export type Format = 1 | 2 | 3;

const [MANIFEST, PROBE, LEFT_OUT] = [
  'machine/manifest.json',
  'machine/probe.png',
  'machine/left-out.json',
];
const manifestFile = join(baselinesDir, MANIFEST);
const probeFile = join(baselinesDir, PROBE);
const leftOutFile = join(baselinesDir, LEFT_OUT);

/** How a machine draws. */
export interface Machine {
  browser: string;
  /** Whether that is the pinned browser. */
  pinned: boolean;
  probe: Buffer;
}

export const drawsAlike = (a: Machine, b: Machine): boolean =>
  a.browser === b.browser && a.probe.equals(b.probe);

export interface Manifest extends Machine {
  format: Format;
}

/** What made the baselines, or `undefined` before the first approval. */
export function readManifest(): Manifest | undefined {
  if (!existsSync(manifestFile) && filesIn(baselinesDir).length === 0) return undefined;
  const restore = `Restore it with \`git checkout HEAD -- ${BASELINES}/machine\`.`;
  let manifest: { format?: unknown; browser?: unknown; pinned?: unknown };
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
      `${BASELINES}/machine/manifest.json is not in format 1, 2 or 3. If a later release wrote it, update the review. Otherwise: ${restore}`,
    );
  }
  return { format, browser, probe, pinned: manifest.pinned !== false };
}

/** The stories that could not be approved, each with the reason. A review lists them, and does not take them. */
export function readLeftOut(): Record<string, string> {
  if (!existsSync(leftOutFile)) return {};
  try {
    const entries = Object.entries(JSON.parse(readFileSync(leftOutFile, 'utf8').trim()));
    return Object.fromEntries(entries.map(([id, reason]) => [id, String(reason)]));
  } catch (error) {
    throw new UserError(
      `${BASELINES}/machine/left-out.json cannot be read (${String(error)}). Delete it, and approve again.`,
    );
  }
}

const IGNORE =
  '# So that Tailwind does not take the words in these files for classes.\n*.yml\nmachine\n';

/** The files that belong to no story: the manifest, the list of stories that are left out, and `.ignore`. */
export function machineFiles(
  { format, browser, pinned, probe }: Manifest,
  leftOut: Record<string, string>,
): Changes {
  const json = (value: object) => (): string => `${JSON.stringify(value, null, 2)}\n`;
  const reasons = Object.entries(leftOut).toSorted(([a], [b]) => (a < b ? -1 : 1));
  const changes: Changes = new Map();
  return changes
    .set(MANIFEST, json({ format, browser, ...(!pinned && { pinned }) }))
    .set('.ignore', () => IGNORE)
    .set(PROBE, () => probe)
    .set(LEFT_OUT, reasons.length > 0 ? json(Object.fromEntries(reasons)) : undefined);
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

/** A hash of the pictures and records in `dir`. */
export const hashOfFolder = (dir: string): string => hashFiles(dir, filesIn(dir));
