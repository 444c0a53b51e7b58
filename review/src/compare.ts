import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { UserError } from './UserError.ts';
import { placeOf } from './records/pictureFile.ts';
import { BASELINES, picturesIn } from './baselines.ts';

export const OUTCOMES = ['changed', 'added', 'removed', 'same'] as const;

/** The names of pictures, by what happened to them. */
export type Comparison = Record<(typeof OUTCOMES)[number], string[]>;

type Items = Record<`${'failed' | 'new' | 'deleted' | 'passed'}Items`, string[]>;

const regCli = createRequire(import.meta.url).resolve('reg-cli/dist/cli.js');

/** From the header of a PNG. */
export function sizeOf(file: string): [width: number, height: number] {
  const bytes = readFileSync(file);
  return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
}

/** reg-cli would stop without a word. */
function expectReadable(dir: string, picture: string): void {
  const [before, after] = [join(dir, 'before', picture), join(dir, 'after', picture)];
  if (!existsSync(after) || readFileSync(before).equals(readFileSync(after))) return;
  try {
    PNG.sync.read(readFileSync(before));
  } catch {
    throw new UserError(
      `${BASELINES}/${picture} is not a picture. Restore it with \`git checkout\`, or delete it and approve its story.`,
    );
  }
}

/** Throws unless the comparison accounts for every picture in `dir`. */
export function expectComplete(dir: string, comparison: Comparison): void {
  const taken = new Set(['before', 'after'].flatMap((side) => picturesIn(join(dir, side))));
  const compared = new Set(Object.values(comparison).flat());
  const missed = [...taken].filter((picture) => !compared.has(picture));
  if (missed.length > 0) {
    throw new UserError(
      `Only ${taken.size - missed.length} of ${taken.size} pictures were compared: reg-cli left out ${missed[0]}. Run the review again, and report this if it stays.`,
    );
  }
}

/** Has reg-cli compare `before` with `after` in `dir`, exactly, and write its viewer beside them. */
export function compare(dir: string): Comparison {
  if (['before', 'after'].every((side) => picturesIn(join(dir, side)).length === 0))
    return { changed: [], added: [], removed: [], same: [] };
  for (const picture of picturesIn(join(dir, 'before'))) expectReadable(dir, picture);
  const [viewer, json] = [join(dir, 'pictures.html'), join(dir, 'pictures.json')];
  rmSync(json, { force: true });
  // It reads a path as a glob, so it is given none that could hold a bracket.
  const args =
    'after before difference --report pictures.html --json pictures.json --matchingThreshold 0 --thresholdPixel 0 --concurrency 2';
  const { stderr } = spawnSync(process.execPath, [regCli, ...args.split(' ')], {
    cwd: dir,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (!existsSync(json)) throw new UserError(`reg-cli did not compare the pictures:\n${stderr}`);
  // The viewer would otherwise fetch a font from the web.
  writeFileSync(viewer, readFileSync(viewer, 'utf8').replace(/<link[^>]*href="https:[^>]*>/g, ''));

  const items: Items = JSON.parse(readFileSync(json, 'utf8'));
  // It pads the smaller of two pictures, and so misses one that has grown by white alone, or has moved.
  const resized = items.passedItems.filter((picture) => {
    const size = (side: string): string => placeOf(readFileSync(join(dir, side, picture)));
    return size('before') !== size('after');
  });
  const comparison = {
    changed: [...items.failedItems, ...resized],
    added: items.newItems,
    removed: items.deletedItems,
    same: items.passedItems.filter((picture) => !resized.includes(picture)),
  };
  expectComplete(dir, comparison);
  return comparison;
}
