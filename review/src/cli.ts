#!/usr/bin/env node
import './polyfills.ts';
import { runTool } from './UserError.ts';

const HELP = `Compares the stories of the Storybook in this folder with their baselines.

  meanwhile-review [word…]           compare the stories whose id has one of the words, or all
  meanwhile-review approve [word…]   accept them as they are now; also story:<id> and cause:<id>
  meanwhile-review merge [folder…]   compare what the shards took, as one review
  meanwhile-review comment [file]    in GitHub Actions, show the last summary on the pull request

  --all                 also take the stories that no change reaches
  --against=<commit>    compare with that commit, rendered here, and not with the baselines
  --storybook=<folder>  use this built Storybook, and build none
  --axe                 also check accessibility, with Storybook's addon. Violations fail a story
                        if its parameters.a11y.test is 'error'
  --shard=2/4           only take the second of four parts, for merge
  --workers=<number>    how many pages to open at once
  --allow-missing-history  compare only the accessibility trees if this machine draws differently
                        from the baselines', and git does not have the commit that made them

It exits with 1 if anything changed or a story is broken, and with 2 if it could not finish.`;

const args = process.argv.slice(2);
const [command, ...rest] = args;

// Each is imported when it is asked for: `comment` has to run where nothing is installed.
await runTool(async () => {
  if (args.some((arg) => arg === '--help' || arg === '-h')) return console.log(HELP);
  if (command === 'comment') return (await import('./github/comment.ts')).comment(rest[0]);
  if (command === 'approve') return (await import('./approve.ts')).approve(rest);
  if (command === 'merge') return (await import('./shards.ts')).merge(rest);
  return (await import('./review.ts')).review(args);
}).catch((error: unknown) => {
  // Node would exit with 1, which a workflow takes for a review that found changes.
  console.error(error);
  process.exit(2);
});
