import { pathToFileURL } from 'node:url';
import { findStorybook } from './findStorybook.ts';
import { config } from './project.ts';
import { readLeftOut, readManifest, type Machine } from './baselines.ts';
import { lastApproval, resolveRef } from './history.ts';
import { openStudio } from './openStudio.ts';
import { readArguments } from './readArguments.ts';
import { summarise } from './report/summarise.ts';
import { plainText } from './report/Summary.ts';
import { runReview } from './runReview.ts';
import { reportDir } from './Take.ts';

/** The commit to render here, if the committed pictures cannot be compared with this machine's. */
function standIn(here: Machine): string | undefined {
  const there = readManifest();
  if (!there || (there.browser === here.browser && there.probe.equals(here.probe)))
    return undefined;
  const how =
    there.browser === here.browser
      ? 'the probe picture differs'
      : `browser ${here.browser}, not ${there.browser}`;
  console.log(`This machine draws differently from the one that made the baselines (${how}).`);
  console.log('The commit that last approved them is rendered here instead.');
  return lastApproval();
}

/** The command that compares. It gives whether nothing has changed. */
export async function review(args: string[]): Promise<boolean> {
  const { filters, against, axe, storybook } = readArguments(args, process.env);
  const asked = against === undefined ? undefined : resolveRef(against);
  const built = findStorybook(storybook);
  await using studio = await openStudio();
  const { result } = await runReview(studio, built, filters, {
    commit: asked ?? standIn(studio.machine),
    axe,
    skip: readLeftOut(),
  });

  const summary = summarise(result);
  console.log(`\n${plainText(summary)}\nReport: ${pathToFileURL(reportDir).href}/index.html`);
  if (result.causes.length > 0)
    console.log(`If the changes are meant, accept them with \`${config.approveCommand}\`.`);
  return summary.isClean;
}
