import { baselinesDir, drawsAlike, readLeftOut, readManifest, type Machine } from './baselines.ts';
import { finishChange } from './changeFolder.ts';
import { findStorybook } from './findStorybook.ts';
import { findLastApproval, lastApproval, resolveRef } from './history.ts';
import { openRenderer } from './openRenderer.ts';
import { readArguments } from './readArguments.ts';
import { printResult, runReview } from './runReview.ts';
import { takeShard } from './shards.ts';
import type { Options } from './takeSnapshots.ts';

/** What to compare with, if the committed pictures cannot be compared with this machine's. */
function fallbackComparison(here: Machine, allowMissingHistory?: boolean): Partial<Options> {
  const there = readManifest();
  if (!there || drawsAlike(here, there)) return {};
  const how =
    there.browser === here.browser
      ? 'the probe picture differs'
      : `browser ${here.browser}, not ${there.browser}`;
  console.log(`This machine draws differently from the one that made the baselines (${how}).`);
  if (allowMissingHistory && !findLastApproval()) return { hasOnlyTrees: true };
  console.log('The commit that last approved them is rendered here instead.');
  return { commit: lastApproval() };
}

/** The command that compares. It gives whether nothing has changed. */
export async function review(args: string[]): Promise<boolean> {
  const given = readArguments('review', args);
  const { filters, against, all, axe, shard } = given;
  const commit = against === undefined ? undefined : resolveRef(against);
  finishChange(baselinesDir);
  const storybook = findStorybook(given.storybook);
  await using renderer = await openRenderer(given.workers);
  const other = commit
    ? { commit }
    : fallbackComparison(renderer.machine, given.allowMissingHistory);
  const options = { filters, all, axe, refused: readLeftOut(), ...other };
  if (!shard) return printResult((await runReview(renderer, storybook, options)).result);
  await takeShard(renderer, storybook, { ...options, shard });
  return true;
}
