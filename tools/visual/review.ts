// npm run visual -- [filter…] [--against <ref>]
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { runTool } from '../UserError.ts';
import { readMachine, type Machine } from './baselines.ts';
import { lastApproval, resolveRef } from './history.ts';
import { openStudio } from './openStudio.ts';
import { findings, headline, isClean, reportDir } from './report.ts';
import { runReview } from './runReview.ts';

/** The commit to render here, if the committed pictures cannot be compared with this machine's. */
function standIn(here: Machine): string | undefined {
  const there = readMachine();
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

await runTool(async () => {
  const { values, positionals } = parseArgs({
    options: { against: { type: 'string' } },
    allowPositionals: true,
  });
  const asked = values.against === undefined ? undefined : resolveRef(values.against);
  await using studio = await openStudio();
  const result = await runReview(studio.browser, positionals, asked ?? standIn(studio.machine));

  for (const [kind, lines] of findings(result)) console.log(`\n${kind}:\n  ${lines.join('\n  ')}`);
  console.log(`\n${headline(result)}\nReport: ${pathToFileURL(reportDir).href}/index.html`);
  if (!isClean(result))
    console.log('If the changes are meant, accept them with `npm run visual:approve`.');
  return isClean(result);
});
