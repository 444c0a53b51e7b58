import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { readIndex } from '../storybook/readIndex.ts';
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
import { buildCommit } from './history.ts';
import type { Studio } from './openStudio.ts';
import { committedPictures } from './report/committedPictures.ts';
import { filmClips } from './report/filmClips.ts';
import { writeReport } from './report/writeReport.ts';
import { afterDir, conditions, reportDir, saveTake, type Take } from './Take.ts';

function titlesIn(storybook: string): Take['titles'] {
  const stories = readIndex(storybook).filter(({ type }) => type === 'story');
  return Object.fromEntries(stories.map(({ id, title, name }) => [id, `${title}/${name}`]));
}

/** Compares the working tree with `commit`, or else with the baselines, and writes the report. */
export async function runReview(
  { browser, machine }: Studio,
  filters: string[],
  { commit, axe = false }: { commit?: string; axe?: boolean } = {},
): Promise<{ result: Result; take: Take }> {
  const before = join(reportDir, 'before');
  rmSync(reportDir, { recursive: true, force: true });
  mkdirSync(before, { recursive: true });
  const matches = matcher(filters);
  const storybook = buildStorybook();
  const under = conditions(machine, storybook);
  const titles = titlesIn(storybook);
  const ids = Object.keys(titles).filter(matches);

  let old: string | undefined;
  if (commit) {
    console.log(`Rendering commit ${commit.slice(0, 7)}…`);
    old = buildCommit(commit);
    const earlier = Object.keys(titlesIn(old));
    const wanted = earlier.filter(wantedOf(earlier, titles, filters));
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

  expectMatches(filters, [...ids, ...filesIn(before).map(storyOf)]);

  console.log(`Rendering ${ids.length} ${ids.length === 1 ? 'story' : 'stories'}…`);
  // Styles take time to read, so only those behind a new picture are.
  const known = commit ? { pictures: before } : { pictures: before, styles: true };
  const take = {
    ...(await capture(browser, storybook, ids, afterDir, { axe, known })),
    filters,
    titles,
  };
  if (old) {
    const differing = picturesIn(before).filter(
      (file) => !isSameFile(join(before, file), join(afterDir, file)),
    );
    const again = [...new Set(differing.map(storyOf))];
    await capture(browser, old, again, before, { mayBeBlank: true, known: { pictures: afterDir } });
  }

  const sides = commit
    ? { format: 3 as const, against: `commit ${commit.slice(0, 7)}, rendered on this machine` }
    : { format: readManifest()?.format ?? 3, against: 'the approved baselines' };
  const result = assess({ dir: reportDir, filters, ...sides }, take, ids);
  saveTake(take, under);
  const clips = await filmClips(browser, result.causes, take, storybook, old);
  writeReport(reportDir, result, clips, commit ? committedPictures(reportDir, commit) : undefined);
  return { result, take };
}
