// npm run visual:approve -- [filter…] [story:<id>…] [cause:<id>…]
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { runTool, UserError } from '../UserError.ts';
import { assess, copyStories, type Result } from './assess.ts';
import {
  BASELINES,
  baselinesDir,
  filesIn,
  filesOf,
  readManifest,
  storyOf,
  stylesOf,
  picturesIn,
  viewOf,
  writeManifest,
  type Format,
} from './baselines.ts';
import { filesFor, sharingFiles, type Cause } from './causes/Cause.ts';
import { expectSteady } from './expectSteady.ts';
import { expectMatches, matcher, wantedOf } from './filters.ts';
import { openStudio, type Studio } from './openStudio.ts';
import { packPicture } from './records/pictureFile.ts';
import { summarise } from './report/summarise.ts';
import { plainText } from './report/Summary.ts';
import { runReview } from './runReview.ts';
import { afterDir, conditions, lastTake, type Take } from './Take.ts';

function expectApprover({ pinned, machine: here }: Studio, isPartial: boolean): void {
  const there = readManifest();
  const isUpgrade = there !== undefined && there.browser !== here.browser;
  if (!pinned || (there && !isUpgrade && !there.probe.equals(here.probe))) {
    throw new UserError(
      'Nothing was approved: baselines come from the pinned browser on Linux x64, and this machine draws differently.\n' +
        'Push your branch and run the "Approve baselines" workflow on it (see docs/visual-review.md).',
    );
  }
  if (isUpgrade && isPartial) {
    throw new UserError(
      'The pinned browser has changed, so every baseline has to be made again. Leave the filter out.',
    );
  }
}

/** Compares what the last review took with the baselines, if it took all that is asked for. Its report stays. */
function reassess(take: Take, filters: string[], format: Format): Result | undefined {
  const matches = matcher(filters);
  const ids = Object.keys(take.titles).filter(matches);
  if (!ids.every(matcher(take.filters))) return undefined;
  const approved = filesIn(baselinesDir).map(storyOf);
  expectMatches(filters, [...ids, ...approved]);
  console.log('Nothing has changed since the last review, so what it took is used.');
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  try {
    copyStories(baselinesDir, join(dir, 'before'), wantedOf(approved, take.titles, filters));
    copyStories(afterDir, join(dir, 'after'), matches);
    return assess({ dir, format, filters, against: 'the approved baselines' }, take, ids);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

function choose(causes: Cause[], asked: string[]): Cause[] {
  const unknown = asked.find((name) => !causes.some(({ id }) => name === `cause:${id}`));
  if (unknown) {
    throw new UserError(
      `Nothing was approved: no change from the baselines has the name ${unknown}. It may be approved already. \`npm run visual\` lists what is left.`,
    );
  }
  return causes.filter(({ id }) => asked.length === 0 || asked.includes(`cause:${id}`));
}

/** The latest format of which the baselines have every record. */
function formatReached(): Format {
  const have = (name: (picture: string) => string): boolean =>
    picturesIn(baselinesDir).every((picture) => existsSync(join(baselinesDir, name(picture))));
  const records = ['motion', 'tree'] as const;
  if (!records.every((record) => have((picture) => filesOf(viewOf(picture))[record]))) return 1;
  return have(stylesOf) ? 3 : 2;
}

await runTool(async () => {
  const { positionals } = parseArgs({ allowPositionals: true });
  const asked = positionals.filter((word) => word.startsWith('cause:'));
  const filters = positionals.filter((word) => !asked.includes(word));
  await using studio = await openStudio();
  expectApprover(studio, positionals.length > 0);

  const format = readManifest()?.format ?? 3;
  const storybook = buildStorybook();
  const last = lastTake(conditions(studio.machine, storybook));
  // A cause means the stories in which the report showed it.
  const scope = last && asked.length > 0 && filters.length === 0 ? last.filters : filters;
  const known = last && reassess(last, scope, format);
  const { result, take } = known ? { result: known, take: last } : await runReview(studio, filters);

  const chosen = choose(result.causes, asked);
  const { findings } = summarise({ ...result, causes: chosen, leftOut: [] });
  if (findings.length > 0) console.log(`\n${plainText({ findings })}`);
  if (result.broken.length > 0)
    throw new UserError('Nothing was approved. Mend the broken stories first.');
  await expectSteady(studio.browser, storybook, take, filesFor(chosen));
  for (const { line } of sharingFiles(chosen, result.causes))
    console.log(`Also approved, where it is in the same files: ${line}`);

  const files = new Set([...filesFor(chosen), ...(asked.length > 0 ? [] : result.unrecorded)]);
  mkdirSync(baselinesDir, { recursive: true });
  // A picture's styles go with it.
  for (const file of files) files.add(stylesOf(file));
  let [written, removed] = [0, 0];
  for (const file of files) {
    if (existsSync(join(afterDir, file))) {
      const bytes = readFileSync(join(afterDir, file));
      writeFileSync(join(baselinesDir, file), file.endsWith('.png') ? packPicture(bytes) : bytes);
      written++;
    } else if (existsSync(join(baselinesDir, file))) {
      rmSync(join(baselinesDir, file));
      removed++;
    }
  }
  writeManifest({ ...studio.machine, format: formatReached() });
  console.log(
    `\nWrote ${written} files and removed ${removed}. Commit ${BASELINES} together with your change.`,
  );
});
