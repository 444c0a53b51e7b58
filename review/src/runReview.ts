import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findChanges, failedIn, type Result } from './findChanges.ts';
import { readManifest } from './baselines.ts';
import { buildCommit } from './buildCommit.ts';
import { checkSources } from './causes/checkSources.ts';
import type { Renderer } from './openRenderer.ts';
import { config } from './project.ts';
import { rememberPasses } from './reach/passes.ts';
import { refreshStyles } from './refreshStyles.ts';
import { committedPictures } from './report/committedPictures.ts';
import { recordClips } from './report/recordClips.ts';
import { summarise } from './report/summarise.ts';
import { plainText } from './report/Summary.ts';
import { writeReport } from './report/writeReport.ts';
import { reportDir, saveSnapshots, type Snapshots } from './Snapshots.ts';
import { takeSnapshots, type Options } from './takeSnapshots.ts';

/** Removes the last report, apart from the entries to `keep`. */
export function clearReport(keep: (name: string) => boolean = () => false): void {
  for (const name of existsSync(reportDir) ? readdirSync(reportDir) : [])
    if (!keep(name)) rmSync(join(reportDir, name), { recursive: true, force: true });
  mkdirSync(reportDir, { recursive: true });
  writeFileSync(join(reportDir, '.gitignore'), '*\n');
}

/** Compares the `before` and `after` of `snapshots`, and writes the report. The `storybook` is only needed for some kinds of change. */
export async function reportOn(
  renderer: Renderer,
  snapshots: Snapshots,
  storybook: () => string,
): Promise<Result> {
  const { commit, filters, ids, hasOnlyTrees } = snapshots;
  if (!commit && !snapshots.lacksSourceNames) await refreshStyles(renderer);
  const sides = commit
    ? { format: 3 as const, against: `commit ${commit.slice(0, 7)}, rendered on this machine` }
    : { format: readManifest()?.format ?? 3, against: 'the approved baselines' };
  const found = findChanges({ dir: reportDir, filters, ...sides }, snapshots, ids);
  const result = { ...found, causes: checkSources(found.causes, snapshots, storybook) };
  saveSnapshots(snapshots);
  if (!commit && !hasOnlyTrees)
    rememberPasses(snapshots, ids, failedIn(result), join(reportDir, 'before'));
  const clips = result.causes.some(({ kind }) => kind === 'motion')
    ? await recordClips(
        renderer.browser,
        result.causes,
        snapshots,
        storybook(),
        commit && buildCommit(commit),
      )
    : {};
  writeReport(reportDir, result, clips, commit ? committedPictures(reportDir, commit) : undefined);
  return result;
}

/** Compares the built `storybook` with a commit or with the baselines, and writes the report. */
export async function runReview(
  renderer: Renderer,
  storybook: string,
  options: Options,
): Promise<{ result: Result; snapshots: Snapshots }> {
  clearReport();
  const snapshots = await takeSnapshots(renderer, storybook, reportDir, options);
  return { result: await reportOn(renderer, snapshots, () => storybook), snapshots };
}

/** Gives whether nothing has changed. */
export function printResult(result: Result): boolean {
  const summary = summarise(result);
  console.log(`\n${plainText(summary)}\nReport: ${pathToFileURL(reportDir).href}/index.html`);
  if (result.causes.length > 0)
    console.log(`If the changes are meant, accept them with \`${config.approveCommand}\`.`);
  return summary.isClean;
}
