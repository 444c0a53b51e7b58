import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChanges, copyStories, failedIn, type Result } from './findChanges.ts';
import {
  BASELINES,
  baselinesDir,
  drawsAlike,
  filesIn,
  filesOf,
  isSameFile,
  machineFiles,
  picturesIn,
  readLeftOut,
  readManifest,
  storyOf,
  stylesOf,
  viewOf,
  type Format,
  type Machine,
} from './baselines.ts';
import type { StoryNote } from './capture.ts';
import { filesFor, sharingFiles, type Cause } from './causes/Cause.ts';
import { changeFolder, finishChange, type Changes } from './changeFolder.ts';
import { expectMatches, matcher, wantedOf } from './filters.ts';
import { findStorybook } from './findStorybook.ts';
import { findUnsteady, WAYS_TO_STEADY } from './findUnsteady.ts';
import { openRenderer } from './openRenderer.ts';
import { config } from './project.ts';
import { chooseByPasses, rememberPasses } from './reach/passes.ts';
import { readFingerprints } from './reach/readFingerprints.ts';
import { readArguments } from './readArguments.ts';
import { packPicture } from './records/pictureFile.ts';
import { summarise } from './report/summarise.ts';
import { plainText } from './report/Summary.ts';
import { runReview } from './runReview.ts';
import { afterDir, lastSnapshots, reportDir, type Snapshots } from './Snapshots.ts';
import { UserError } from './UserError.ts';
import { tempDir } from './tempDir.ts';

/** All baselines have to come from machines that draw alike. The pinned browser may take over from any other. */
function expectApprover(here: Machine, isPartial: boolean): void {
  const there = readManifest();
  if (!there || drawsAlike(here, there)) return;
  const isUpgrade = here.pinned && there.browser !== here.browser;
  if (there.pinned && !isUpgrade) {
    throw new UserError(
      'Nothing was approved: these baselines come from the pinned browser on Linux x64, and this machine draws differently.\n' +
        'Push your branch and run the "Approve baselines" workflow on it (see the README of meanwhile-review).',
    );
  }
  if (isPartial) {
    throw new UserError(
      'The baselines come from another browser, so every one has to be made again. Leave the filter out.',
    );
  }
}

/** Compares what the last review took with the baselines, if it took all that is asked for. Its report stays. */
function findChangesAgain(
  snapshots: Snapshots,
  filters: string[],
  format: Format,
): Result | undefined {
  const matches = matcher(filters);
  if (!Object.keys(snapshots.titles).filter(matches).every(matcher(snapshots.filters)))
    return undefined;
  const [ids, unreached] = [snapshots.ids.filter(matches), new Set(snapshots.unreached)];
  const approved = filesIn(baselinesDir).map(storyOf);
  expectMatches(filters, [...Object.keys(snapshots.titles), ...approved]);
  console.log('Nothing has changed since the last review, so what it took is used.');
  using scratch = tempDir();
  const dir = scratch.path;
  const before = join(dir, 'before');
  const isWanted = wantedOf(approved, snapshots.titles, filters);
  copyStories(baselinesDir, before, (id) => isWanted(id) && !unreached.has(id));
  copyStories(afterDir, join(dir, 'after'), matches);
  // The review may have read newer styles for an approved picture, and named its causes by those.
  for (const picture of picturesIn(before)) {
    const [seen, styles] = [picture, stylesOf(picture)].map((file) =>
      join(reportDir, 'before', file),
    );
    const isStale =
      seen && styles && existsSync(styles) && !isSameFile(styles, join(before, stylesOf(picture)));
    if (isStale && isSameFile(seen, join(before, picture)))
      copyFileSync(styles, join(before, stylesOf(picture)));
  }
  return findChanges({ dir, format, filters, against: 'the approved baselines' }, snapshots, ids);
}

function choose(causes: Cause[], asked: string[]): Cause[] {
  const unknown = asked.find((name) => !causes.some(({ id }) => name === `cause:${id}`));
  if (unknown) {
    throw new UserError(
      `Nothing was approved: no change from the baselines has the name ${unknown}. It may be approved already. Run the review again to see what is left.`,
    );
  }
  return causes.filter(({ id }) => asked.length === 0 || asked.includes(`cause:${id}`));
}

/** The latest format of which the baselines have every record, after these `changes`. */
function formatReached(changes: Changes): Format {
  const all = [...filesIn(baselinesDir), ...changes.keys()];
  const files = new Set(all.filter((file) => !changes.has(file) || changes.get(file)));
  const have = (name: (picture: string) => string): boolean =>
    [...files].every((file) => !file.endsWith('.png') || files.has(name(file)));
  const records = ['motion', 'tree'] as const;
  if (!records.every((record) => have((picture) => filesOf(viewOf(picture))[record]))) return 1;
  return have(stylesOf) ? 3 : 2;
}

/** `files` come from the review. Those that it did not take are removed, and so are all of the stories `dropped`. */
function changesFor(files: string[], dropped: Set<string>): Changes {
  const changes: Changes = new Map();
  const ofDropped = filesIn(baselinesDir).filter((file) => dropped.has(storyOf(file)));
  // A picture's styles go with it.
  for (const file of [...files, ...files.map(stylesOf), ...ofDropped]) {
    const read = (): Buffer => readFileSync(join(afterDir, file));
    if (existsSync(join(afterDir, file)) && !dropped.has(storyOf(file)))
      changes.set(file, file.endsWith('.png') ? () => packPicture(read()) : read);
    else if (existsSync(join(baselinesDir, file))) changes.set(file, undefined);
  }
  return changes;
}

function printUnsteady(unsteady: StoryNote[]): void {
  const findings = [...Map.groupBy(unsteady, ({ id }) => id)].map(([id, all]) => ({
    line: `Not steady: ${id}`,
    details: all.slice(0, 3).map(({ reason }) => reason),
  }));
  if (findings.length > 0) console.log(`\n${plainText({ findings })}\n\n${WAYS_TO_STEADY}`);
}

/** The command that approves. It gives whether the next review of those stories will pass. */
export async function approve(args: string[]): Promise<boolean> {
  const { filters: positionals, all, ...given } = readArguments('approve', args);
  const asked = positionals.filter((word) => word.startsWith('cause:'));
  const filters = positionals.filter((word) => !asked.includes(word));
  finishChange(baselinesDir);
  const storybook = findStorybook(given.storybook);
  await using renderer = await openRenderer(given.workers);
  expectApprover(renderer.machine, positionals.length > 0);

  const [format, earlier] = [readManifest()?.format ?? 3, readLeftOut()];
  const build = readFingerprints(storybook, config.unusedOutput);
  const last = lastSnapshots(renderer.setup, build);
  // A cause means the stories in which the report showed it. Otherwise, those that were left out get another try.
  const scope = last && asked.length > 0 && filters.length === 0 ? last.filters : filters;
  const skip = asked.length > 0 ? earlier : {};
  const passed = { setup: renderer.setup, dir: baselinesDir, axe: false };
  const notTakenBy = ({ refused, unreached }: Snapshots): string[] => [
    ...Object.keys(refused),
    ...(all ? unreached : Object.keys(chooseByPasses(build, unreached, passed).reasons)),
  ];
  const isComplete = last && (asked.length > 0 || !notTakenBy(last).some(matcher(scope)));
  const known = last && isComplete && findChangesAgain(last, scope, format);
  const { result, snapshots } = known
    ? { result: known, snapshots: last }
    : await runReview(renderer, storybook, { filters, all, refused: skip });

  const chosen = choose(result.causes, asked);
  const { findings, notes } = summarise({ ...result, causes: chosen, unrecorded: [] });
  if (findings.length > 0) console.log(`\n${plainText({ findings, notes })}`);
  if (config.strict && result.broken.length > 0)
    throw new UserError('Nothing was approved. Mend the broken stories first.');
  const unsteady = await findUnsteady(renderer, storybook, snapshots, filesFor(chosen));
  printUnsteady(unsteady);
  for (const { line } of sharingFiles(chosen, result.causes))
    console.log(`Also approved, where it is in the same files: ${line}`);

  // A story that once worked and is now broken keeps its baselines, and goes on failing.
  const approved = new Set(filesIn(baselinesDir).map(storyOf));
  const refused = [...unsteady, ...result.broken];
  const leftOut = refused.filter(
    (one) => !config.strict && (unsteady.includes(one) || !approved.has(one.id)),
  );
  const refusedIds = new Set(refused.map(({ id }) => id));
  const files = [...filesFor(chosen), ...(asked.length > 0 ? [] : result.unrecorded)].filter(
    (file) => !refusedIds.has(storyOf(file)),
  );
  const changes = changesFor(files, new Set(leftOut.map(({ id }) => id)));
  const notTried = Object.entries(earlier).filter(
    ([id]) => id in snapshots.titles && (id in skip || !matcher(scope)(id)),
  );
  const reasons = leftOut.toReversed().map(({ id, reason }) => [id, reason.slice(0, 300)]);
  const manifest = { ...renderer.machine, format: formatReached(changes) };
  const machine = machineFiles(manifest, Object.fromEntries([...notTried, ...reasons]));
  changeFolder(baselinesDir, new Map([...changes, ...machine]));
  const failed = new Set([...failedIn(result, new Set(files)), ...refusedIds]);
  rememberPasses(snapshots, snapshots.ids.filter(matcher(scope)), failed, baselinesDir);

  const count = refusedIds.size;
  if (count > 0)
    console.log(
      `\n${count === 1 ? '1 story was' : `${count} stories were`} not approved, for the reasons above.`,
    );
  if (leftOut.length > 0)
    console.log(
      'Each review lists the stories that are left out, and each approval tries them again.',
    );
  const dropped = new Set(leftOut.map(({ id }) => id).filter((id) => approved.has(id)));
  if (dropped.size > 0)
    console.log(
      `The baselines of ${[...dropped].join(', ')} were removed, so changes to ${dropped.size === 1 ? 'it' : 'them'} go unnoticed. To undo that, restore them with git.`,
    );
  const written = [...changes.values()].filter(Boolean).length;
  console.log(
    `\nWrote ${written} files and removed ${changes.size - written}.${changes.size + count > 0 ? ` Commit ${BASELINES} together with your change.` : ''}`,
  );
  if (config.strict && count > 0)
    throw new UserError('With `strict`, a story that is not steady fails until it is mended.');
  return leftOut.length === refused.length;
}
