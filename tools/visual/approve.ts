// npm run visual:approve -- [filter…]
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { readIndex } from '../storybook/readIndex.ts';
import { runTool, UserError } from '../UserError.ts';
import {
  BASELINES,
  baselinesDir,
  picturesIn,
  readMachine,
  storyOf,
  writeMachine,
} from './baselines.ts';
import { openStudio } from './openStudio.ts';
import { findings, reportDir } from './report.ts';
import { runReview } from './runReview.ts';

await runTool(async () => {
  const { positionals: filters } = parseArgs({ allowPositionals: true });
  await using studio = await openStudio();
  const [here, there] = [studio.machine, readMachine()];
  const isUpgrade = there !== undefined && there.browser !== here.browser;
  if (!studio.pinned || (there && !isUpgrade && !there.probe.equals(here.probe))) {
    throw new UserError(
      'Nothing was approved: baselines come from the pinned browser on Linux x64, and this machine draws differently.\n' +
        'Push your branch and run the "Approve baselines" workflow on it (see docs/visual-review.md).',
    );
  }
  if (isUpgrade && filters.length > 0) {
    throw new UserError(
      'The pinned browser has changed, so every baseline has to be made again. Leave the filter out.',
    );
  }

  // Pictures are taken afresh, so that what is approved is what the working tree draws now.
  const result = await runReview(studio.browser, filters);
  const lists = findings(result).map(([kind, lines]) => `\n${kind}:\n  ${lines.join('\n  ')}`);
  console.log(lists.join('\n'));
  if (result.broken.length > 0)
    throw new UserError('Nothing was approved. Mend the broken stories first.');

  writeMachine(here);
  const accepted = [...result.changed, ...result.added];
  for (const picture of accepted)
    copyFileSync(join(reportDir, 'after', picture), join(baselinesDir, picture));
  const ids = new Set(readIndex(buildStorybook()).map(({ id }) => id));
  const orphans = picturesIn(baselinesDir).filter(
    (picture) => !ids.has(storyOf(picture)) || result.removed.includes(picture),
  );
  for (const picture of orphans) rmSync(join(baselinesDir, picture));
  console.log(
    `\nApproved ${accepted.length} pictures and removed ${orphans.length}. Commit ${BASELINES} together with your change.`,
  );
});
