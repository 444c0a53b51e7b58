import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../UserError.ts';
import { root } from '../workspace.ts';

/** As git spells it. */
export const BASELINES = 'stories/baselines';
export const baselinesDir: string = join(root, BASELINES);

const FORMAT = 1;
const manifestFile = join(baselinesDir, 'machine', 'manifest.json');
const probeFile = join(baselinesDir, 'machine', 'probe.png');

/** How a machine draws. */
export interface Machine {
  browser: string;
  probe: Buffer;
}

/** The machine that made the baselines, or `undefined` before the first approval. */
export function readMachine(): Machine | undefined {
  if (!existsSync(manifestFile) && picturesIn(baselinesDir).length === 0) return undefined;
  const restore = `Restore it with \`git checkout HEAD -- ${BASELINES}/machine\`.`;
  let manifest: { format?: unknown; browser?: unknown };
  let probe: Buffer;
  try {
    manifest = Object(JSON.parse(readFileSync(manifestFile, 'utf8').trim()));
    probe = readFileSync(probeFile);
  } catch (error) {
    throw new UserError(`${BASELINES}/machine cannot be read (${String(error)}). ${restore}`);
  }
  if (manifest.format !== FORMAT || typeof manifest.browser !== 'string') {
    throw new UserError(
      `${BASELINES}/machine/manifest.json is not in format ${FORMAT}. If a later release wrote it, update this checkout. Otherwise: ${restore}`,
    );
  }
  return { browser: manifest.browser, probe };
}

export function writeMachine({ browser, probe }: Machine): void {
  mkdirSync(join(baselinesDir, 'machine'), { recursive: true });
  writeFileSync(manifestFile, `${JSON.stringify({ format: FORMAT, browser }, null, 2)}\n`);
  writeFileSync(probeFile, probe);
}

export function picturesIn(dir: string): string[] {
  return existsSync(dir)
    ? readdirSync(dir)
        .filter((file) => file.endsWith('.png'))
        .toSorted()
    : [];
}

/** A picture is named `<story id>.<theme>.png`. */
export function storyOf(picture: string): string {
  return picture.replace(/\.\w+\.png$/, '');
}
