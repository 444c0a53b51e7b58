import { copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from './UserError.ts';
import { filesIn, filesOf, storyOf, stylesOf, viewOf, type Format } from './baselines.ts';
import { sortNotes, type StoryNote } from './capture.ts';
import { filesFor, groupByCause, type Cause, type Occurrence } from './causes/Cause.ts';
import type { Change } from './causes/Change.ts';
import { pairRenames } from './causes/pairRenames.ts';
import { storyChanges } from './causes/storyChanges.ts';
import { compare, OUTCOMES, type Comparison } from './compare.ts';
import { matcher } from './filters.ts';
import type { Snapshots } from './Snapshots.ts';

export interface Result extends Comparison {
  causes: Cause[];
  broken: StoryNote[];
  leftOut: StoryNote[];
  /** How many stories there are on either side, with the broken ones and without those that no change reaches. */
  total: number;
  /** What the stories were compared with, in words. */
  against: string;
  format: Format;
  /** The records that the baselines lack, and whose lack is no change. */
  unrecorded: string[];
  /** Whether the Storybook was built without our preset. */
  lacksSourceNames?: boolean;
  /** Whether only the accessibility trees could be compared. */
  hasOnlyTrees?: boolean;
  /** How many stories were taken for each reason, and how many no change reaches. With `--all`, it is missing. */
  reach?: { taken: [reason: string, count: number][]; unreached: number };
}

export function copyStories(from: string, to: string, matches: (id: string) => boolean): void {
  mkdirSync(to, { recursive: true });
  for (const file of filesIn(from))
    if (matches(storyOf(file))) copyFileSync(join(from, file), join(to, file));
}

/** The stories that would not pass, or would lack a record, once the files `approved` are among the baselines. */
export function failedIn(
  { causes, broken, unrecorded }: Result,
  approved: Set<string> = new Set(),
): Set<string> {
  const files = [...filesFor(causes), ...unrecorded].filter((file) => !approved.has(file));
  return new Set([...files.map(storyOf), ...broken.map(({ id }) => id)]);
}

function reachOf({ reasons, unreached }: Snapshots, ids: string[]): Result['reach'] {
  if (!reasons) return undefined;
  const taken = [...Map.groupBy(ids, (id) => reasons[id] ?? '')].map(
    ([reason, all]): [string, number] => [reason, all.length],
  );
  return { taken: taken.toSorted((a, b) => b[1] - a[1]), unreached: unreached.length };
}

interface Sides {
  /** The folder that has `before` and `after`. */
  dir: string;
  format: Format;
  against: string;
  /** A story that is gone is reported only if it matches. Any may be one that was renamed. */
  filters?: string[];
}

/** Finds what differs in the stories `ids`, and in those that only `before` has. */
export function findChanges(
  { dir, format, against, filters = [] }: Sides,
  snapshots: Snapshots,
  ids: string[],
): Result {
  const [before, after] = [join(dir, 'before'), join(dir, 'after')];
  const places = new Map(ids.map((id, place) => [id, place]));
  const broken = snapshots.broken.filter(({ id }) => places.has(id));
  const brokenIds = new Set(broken.map(({ id }) => id));
  const isBroken = (id: string): boolean => brokenIds.has(id);
  const lacking = ids
    .flatMap((id) => (isBroken(id) ? [] : (snapshots.files[id] ?? Object.values(filesOf(id)))))
    .find((file) => !existsSync(join(after, file)));
  if (lacking) throw new UserError(`${lacking} was not taken. Run the review again.`);

  // A broken story has no files, but it has not been removed.
  for (const side of [before, after])
    for (const file of filesIn(side)) if (isBroken(storyOf(file))) rmSync(join(side, file));

  const renames = pairRenames(dir, (id) => id in snapshots.titles);
  for (const file of filesIn(before))
    if (!matcher(filters)(storyOf(file))) rmSync(join(before, file));
  const comparison = compare(dir);
  const files = [...new Set([after, before].flatMap(filesIn))];
  const order = (view: string): number => places.get(storyOf(view)) ?? ids.length;
  const views = [...new Set(files.map(viewOf))].toSorted((a, b) => order(a) - order(b));

  const outcomes = new Map(
    OUTCOMES.flatMap((outcome) =>
      comparison[outcome].map((picture) => [picture, outcome] as const),
    ),
  );
  const compared = { dir, format, outcomes, places: snapshots.places };
  const occurrences = views.flatMap((id): Occurrence[] => {
    const [story = id, mode] = id.split('@');
    const title = (snapshots.titles[story] ?? story) + (mode ? ` (${mode})` : '');
    const changes = storyChanges(compared, id);
    const former = renames.get(story);
    if (!former) return changes.map((change) => ({ ...change, id, title }));
    // It has no baselines under its new name, so it can only be approved whole.
    const whole = [...files.filter((file) => storyOf(file) === story), ...former.files];
    const renamed: Change = {
      kind: 'renamed',
      words: 'Renamed',
      files: [],
      detail: `was ${former.id}`,
    };
    return [...changes, renamed].map((change) => ({
      ...change,
      files: [...new Set([...change.files, ...whole])],
      formerly: former.id,
      id,
      title,
    }));
  });
  const unrecorded = [
    ...filesIn(after).filter((file) => format === 1 && file.endsWith('.yml')),
    ...comparison.same.map(stylesOf),
  ].filter((file) => existsSync(join(after, file)) && !existsSync(join(before, file)));
  const isAsked = matcher(filters);
  const unreached = snapshots.unreached.filter(isAsked);
  const refusals = Object.entries(snapshots.refused)
    .filter(([id]) => isAsked(id))
    .map(([id, why]) => ({ id, reason: `the whole story, which could not be approved. ${why}` }));
  return {
    ...comparison,
    causes: groupByCause(occurrences),
    broken,
    leftOut: [...sortNotes(refusals), ...snapshots.leftOut.filter(({ id }) => isAsked(id))],
    lacksSourceNames: snapshots.lacksSourceNames,
    hasOnlyTrees: snapshots.hasOnlyTrees,
    reach: reachOf({ ...snapshots, unreached }, ids),
    total: new Set([...brokenIds, ...files.map(storyOf)]).size,
    against,
    format,
    unrecorded,
  };
}
