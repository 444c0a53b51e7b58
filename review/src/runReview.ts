import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { refreshStyles } from './refreshStyles.ts';
import { readBuild } from './storybook/readBuild.ts';
import { readIndex } from './storybook/readIndex.ts';
import { assess, copyStories, type Result } from './assess.ts';
import {
  baselinesDir,
  filesIn,
  isSameFile,
  picturesIn,
  readManifest,
  storyOf,
} from './baselines.ts';
import { capture } from './capture.ts';
import { expectMatches, matcher, wantedOf } from './filters.ts';
import { buildCommit } from './buildCommit.ts';
import type { Studio } from './openStudio.ts';
import { committedPictures } from './report/committedPictures.ts';
import { filmClips } from './report/filmClips.ts';
import { writeReport } from './report/writeReport.ts';
import { afterDir, conditions, reportDir, saveTake, type Take } from './Take.ts';

function titlesIn(storybook: string): Take['titles'] {
  const stories = readIndex(storybook).filter(({ type }) => type === 'story');
  return Object.fromEntries(stories.map(({ id, title, name }) => [id, `${title}/${name}`]));
}

interface Options {
  /** What to compare with, in place of the baselines. */
  commit?: string;
  axe?: boolean;
  /** The stories not to take, each with the reason. */
  skip?: Record<string, string>;
}

/** Compares the built `storybook` with a commit or with the baselines, and writes the report. */
export async function runReview(
  { browser, machine }: Studio,
  storybook: string,
  filters: string[],
  { commit, axe = false, skip = {} }: Options = {},
): Promise<{ result: Result; take: Take }> {
  const before = join(reportDir, 'before');
  rmSync(reportDir, { recursive: true, force: true });
  mkdirSync(before, { recursive: true });
  writeFileSync(join(reportDir, '.gitignore'), '*\n');
  const matches = matcher(filters);
  const under = conditions(machine, storybook);
  const titles = titlesIn(storybook);
  const matching = Object.keys(titles).filter(matches);
  const [ids, skipped] = [
    matching.filter((id) => !(id in skip)),
    matching.filter((id) => id in skip),
  ];

  let old: string | undefined;
  if (commit) {
    console.log(`Rendering commit ${commit.slice(0, 7)}…`);
    old = buildCommit(commit);
    const earlier = Object.keys(titlesIn(old));
    const wanted = earlier.filter(wantedOf(earlier, titles, filters)).filter((id) => !(id in skip));
    const { broken } = await capture(browser, old, wanted, before, { mayBeBlank: true });
    for (const { id, reason } of broken)
      console.log(`  ${id} was broken in that commit, so it counts as new: ${reason}`);
  } else {
    copyStories(
      baselinesDir,
      before,
      wantedOf(filesIn(baselinesDir).map(storyOf), titles, filters),
    );
  }

  expectMatches(filters, [...matching, ...filesIn(before).map(storyOf)]);

  console.log(`Rendering ${ids.length} ${ids.length === 1 ? 'story' : 'stories'}…`);
  // Styles take time to read, so only those behind a new picture are.
  const known = commit ? { pictures: before } : { pictures: before, styles: true };
  const captured = await capture(browser, storybook, ids, afterDir, { axe, known });
  const take: Take = {
    ...captured,
    leftOut: [
      ...skipped.map((id) => ({
        id,
        reason: `the whole story, which could not be approved. ${skip[id]}`,
      })),
      ...captured.leftOut,
    ],
    filters,
    titles,
    skipped,
    lacksSourceNames: !readBuild(storybook).hasSourceNames,
  };
  if (old) {
    const differing = picturesIn(before).filter(
      (file) => !isSameFile(join(before, file), join(afterDir, file)),
    );
    const again = [...new Set(differing.map(storyOf))];
    await capture(browser, old, again, before, { mayBeBlank: true, known: { pictures: afterDir } });
  } else if (!take.lacksSourceNames) await refreshStyles(browser);

  const sides = commit
    ? { format: 3 as const, against: `commit ${commit.slice(0, 7)}, rendered on this machine` }
    : { format: readManifest()?.format ?? 3, against: 'the approved baselines' };
  const result = assess({ dir: reportDir, filters, ...sides }, take, ids);
  saveTake(take, under);
  const clips = await filmClips(browser, result.causes, take, storybook, old);
  writeReport(reportDir, result, clips, commit ? committedPictures(reportDir, commit) : undefined);
  return { result, take };
}
