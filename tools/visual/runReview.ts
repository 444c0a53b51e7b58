import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { readIndex } from '../storybook/readIndex.ts';
import { UserError } from '../UserError.ts';
import { baselinesDir, picturesIn, storyOf } from './baselines.ts';
import { capture } from './capture.ts';
import { compare } from './compare.ts';
import { buildCommit } from './history.ts';
import { reportDir, writeReport, type Result } from './report.ts';

/** Whether any filter is part of a story's id. Case and punctuation do not count. */
function matcher(filters: string[]): (id: string) => boolean {
  const plain = (text: string): string =>
    text.toLowerCase().replace(/[\s/._-]|(light|dark)\.png$/g, '');
  return (id) =>
    filters.length === 0 || filters.some((filter) => plain(id).includes(plain(filter)));
}

/** Compares the working tree with `commit`, or else with the baselines, and writes the report. */
export async function runReview(
  browser: Browser,
  filters: string[],
  commit?: string,
): Promise<Result> {
  const [before, after] = [join(reportDir, 'before'), join(reportDir, 'after')];
  rmSync(reportDir, { recursive: true, force: true });
  mkdirSync(before, { recursive: true });

  const matches = matcher(filters);
  const storiesIn = (storybook: string): string[] =>
    readIndex(storybook).flatMap(({ id, type }) => (type === 'story' && matches(id) ? id : []));

  if (commit) {
    console.log(`Rendering commit ${commit.slice(0, 7)}…`);
    const old = buildCommit(commit);
    for (const { id, reason } of await capture(browser, old, storiesIn(old), before)) {
      console.log(`  ${id} was broken in that commit, so it counts as new: ${reason}`);
    }
  } else {
    for (const picture of picturesIn(baselinesDir)) {
      if (matches(storyOf(picture)))
        copyFileSync(join(baselinesDir, picture), join(before, picture));
    }
  }

  const storybook = buildStorybook();
  const ids = storiesIn(storybook);
  const known = [...ids, ...picturesIn(before).map(storyOf)];
  const idle = filters.find((filter) => !known.some(matcher([filter])));
  if (idle !== undefined || known.length === 0) {
    throw new UserError(
      `No story matches "${idle ?? ''}". A filter is part of a story's id, such as "ringspinner" or "filmstrip".`,
    );
  }

  console.log(`Rendering ${ids.length} stories…`);
  const broken = await capture(browser, storybook, ids, after);
  // A broken story has no picture, but it has not been removed.
  for (const picture of picturesIn(before)) {
    if (broken.some(({ id }) => id === storyOf(picture))) rmSync(join(before, picture));
  }

  const against = commit
    ? `commit ${commit.slice(0, 7)}, rendered on this machine`
    : 'the approved baselines';
  const result = { ...(await compare(reportDir)), broken, against };
  writeReport(result);
  return result;
}
