// A review in parts: each shard takes some of the stories, and `merge` compares them all at once.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { copyStories } from './findChanges.ts';
import { baselinesDir, hashOfFolder } from './baselines.ts';
import { sortNotes } from './capture.ts';
import { findStorybook } from './findStorybook.ts';
import { openRenderer, type Renderer } from './openRenderer.ts';
import { root } from './project.ts';
import { readArguments, type Shard } from './readArguments.ts';
import { clearReport, printResult, reportOn } from './runReview.ts';
import { sourcesOf } from './storybook/buildOnce.ts';
import { hashOf } from './storybook/hashOf.ts';
import { reportDir, type Snapshots } from './Snapshots.ts';
import { takeSnapshots, type Options } from './takeSnapshots.ts';
import { UserError } from './UserError.ts';

/** A shard writes this file last, so one that was cut short has none. */
const SHARD_FILE = 'shard.json';
const SIDES = ['before', 'after'];

interface Saved extends Shard {
  /** Hashes of all that the shards of one review have in common, by how to say that one differs. */
  common: Record<string, string>;
  /** Of its files. */
  checksum: string;
  snapshots: Snapshots;
}

const checksumOf = (dir: string): string =>
  SIDES.map((side) => hashOfFolder(join(dir, side))).join();

/** Takes one shard's stories into a folder of its own. */
export async function takeShard(
  renderer: Renderer,
  storybook: string,
  options: Options & { shard: Shard },
): Promise<void> {
  const { index, count } = options.shard;
  const name = `shard-${index}-of-${count}`;
  clearReport((other) => other !== name && other.endsWith(`-of-${count}`));
  const dir = join(reportDir, name);
  const snapshots = await takeSnapshots(renderer, storybook, dir, options);
  const common = {
    'other sources': sourcesOf(storybook) ?? hashOf(JSON.stringify(snapshots.fingerprints.stories)),
    'other baselines': snapshots.commit ?? hashOfFolder(baselinesDir),
    'other filters or flags': JSON.stringify([
      snapshots.filters,
      snapshots.axe,
      !snapshots.reasons,
    ]),
    'another browser, version of the review or config': snapshots.setup,
  };
  const saved: Saved = { index, count, common, checksum: checksumOf(dir), snapshots };
  writeFileSync(join(dir, SHARD_FILE), JSON.stringify(saved));
  console.log(
    `\nShard ${index} of ${count} is in ${relative(root, dir)}. Nothing is compared until you run \`meanwhile-review merge\` on all ${count}.`,
  );
}

type Found = Saved & { dir: string };

function readShards(folder: string): Found[] {
  const cwd = resolve(root, folder);
  const files = existsSync(cwd) ? globSync(`**/${SHARD_FILE}`, { cwd, deep: 3 }) : [];
  if (files.length === 0)
    throw new UserError(`${folder} has no finished shard. Give the folders that --shard wrote.`);
  return files.map((file) => {
    const dir = join(cwd, file, '..');
    try {
      const saved: Saved = JSON.parse(readFileSync(join(cwd, file), 'utf8'));
      if (saved.checksum === checksumOf(dir)) return { ...saved, dir };
    } catch {
      // It gets the same message as a picture that is missing.
    }
    throw new UserError(
      `The shard in ${relative(root, dir)} is damaged. Copy it or take it again.`,
    );
  });
}

/** Throws unless these are all the shards of one review. */
function expectWhole(first: Found, shards: Found[]): void {
  const where = ({ dir }: Found): string => relative(root, dir);
  for (const shard of shards) {
    const [difference] =
      shard.count === first.count
        ? Object.keys(first.common).filter((name) => shard.common[name] !== first.common[name])
        : ['another number of shards'];
    if (difference)
      throw new UserError(
        `${where(shard)} was taken with ${difference} than ${where(first)}. Take every shard in the same way.`,
      );
  }
  for (let index = 1; index <= first.count; index++) {
    const found = shards.filter((shard) => shard.index === index);
    if (found.length === 0)
      throw new UserError(
        `Shard ${index} of ${first.count} is missing, so nothing was compared. Run --shard=${index}/${first.count}, and give its folder too.`,
      );
    if (found.length > 1)
      throw new UserError(
        `Shard ${index} of ${first.count} is there twice: ${found.map(where).join(' and ')}. Give only one.`,
      );
  }
}

/** As one run would have made it. */
function mergeSnapshots(first: Snapshots, ofShards: Snapshots[]): Snapshots {
  const inOrder = (ids: string[]): string[] => {
    const given = new Set(ids);
    return Object.keys(first.titles).filter((id) => given.has(id));
  };
  const joined = <Value>(
    of: (snapshots: Snapshots) => Record<string, Value>,
  ): Record<string, Value> => Object.assign({}, ...ofShards.map(of));
  return {
    ...first,
    ids: inOrder(ofShards.flatMap(({ ids }) => ids)),
    unreached: inOrder(ofShards.flatMap(({ unreached }) => unreached)),
    broken: sortNotes(ofShards.flatMap(({ broken }) => broken)),
    leftOut: sortNotes(ofShards.flatMap(({ leftOut }) => leftOut)),
    files: joined(({ files }) => files),
    places: joined(({ places }) => places),
    refused: joined(({ refused }) => refused),
    reasons: first.reasons && joined(({ reasons = {} }) => reasons),
  };
}

/** The command that compares what the shards took. It gives whether nothing has changed. */
export async function merge(args: string[]): Promise<boolean> {
  const { filters: folders, storybook, workers } = readArguments('merge', args);
  const found = (folders.length > 0 ? folders : [relative(root, reportDir)]).flatMap(readShards);
  const shards = [...new Map(found.map((shard) => [shard.dir, shard])).values()].toSorted(
    (a, b) => a.index - b.index,
  );
  const [first] = shards as [Found];
  expectWhole(first, shards);

  clearReport((name) =>
    shards.some(({ dir }) => (dir + sep).startsWith(join(reportDir, name, sep))),
  );
  for (const { dir } of shards)
    for (const side of SIDES) copyStories(join(dir, side), join(reportDir, side), () => true);
  const ofShards = shards.map(({ snapshots }) => snapshots);
  await using renderer = await openRenderer(workers);
  const snapshots = mergeSnapshots(first.snapshots, ofShards);
  return printResult(await reportOn(renderer, snapshots, () => findStorybook(storybook)));
}
