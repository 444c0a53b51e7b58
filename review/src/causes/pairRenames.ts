import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, filesOf, isSameFile, storyOf } from '../baselines.ts';
import { sizeOf } from '../compare.ts';

/** A story that was renamed: its old id, and the baselines that it had under it. */
export interface Former {
  id: string;
  files: string[];
}

/** How sure it is that `now` is `old` under another name. Under 2, it is another story. */
function likeness(dir: string, old: string, now: string): number {
  const path = (side: 0 | 1, file: 'light' | 'tree'): string =>
    join(dir, side ? 'after' : 'before', filesOf(side ? now : old)[file]);
  const haveSame = (file: 'light' | 'tree', read: (path: string) => string): boolean =>
    existsSync(path(0, file)) &&
    existsSync(path(1, file)) &&
    read(path(0, file)) === read(path(1, file));
  const roles = (file: string): string =>
    readFileSync(file, 'utf8')
      .match(/^ *- \w+/gm)
      ?.join() ?? '';
  const [was, is] = [old, now].map((id) => id.split('--'));
  const signs: [boolean, number][] = [
    [isSameFile(path(0, 'light'), path(1, 'light')), 4],
    [was?.[0] === is?.[0], 1.5],
    [was?.[1] === is?.[1], 0.75],
    [haveSame('tree', (file) => readFileSync(file, 'utf8')), 0.5],
    [haveSame('tree', roles), 0.5],
    [haveSame('light', (file) => sizeOf(file).join()), 0.5],
  ];
  return signs.reduce((sum, [isThere, weight]) => sum + (isThere ? weight : 0), 0);
}

/**
 * Pairs stories that are gone with new ones like them, and gives their files in `before` the new
 * names, so that the two are compared. The result is by new id.
 */
export function pairRenames(dir: string, stillThere: (id: string) => boolean): Map<string, Former> {
  const before = Map.groupBy(filesIn(join(dir, 'before')), storyOf);
  const come = [...new Set(filesIn(join(dir, 'after')).map(storyOf))].filter(
    (id) => !before.has(id),
  );
  const candidates = [...before.keys()]
    .filter((id) => !stillThere(id))
    .flatMap((old) => come.map((now) => ({ old, now, score: likeness(dir, old, now) })))
    .filter(({ score }) => score >= 2)
    .toSorted((a, b) => b.score - a.score);

  const renames = new Map<string, Former>();
  for (const { old, now } of candidates) {
    const files = before.get(old);
    if (!files || renames.has(now)) continue;
    before.delete(old);
    renames.set(now, { id: old, files });
    for (const file of files)
      renameSync(join(dir, 'before', file), join(dir, 'before', now + file.slice(old.length)));
  }
  return renames;
}
