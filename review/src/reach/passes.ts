// Remembers which stories have passed on this machine, and under what conditions. It is only a cache.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, storyOf } from '../baselines.ts';
import type { StoryNote } from '../capture.ts';
import { cacheDir } from '../project.ts';
import { hashFiles, hashOf } from '../storybook/hashOf.ts';
import type { Snapshots } from '../Snapshots.ts';
import { explainChanges } from './explainChanges.ts';
import type { Fingerprints, TracedBuild } from './readFingerprints.ts';

/** The last time that a story was compared with its baselines. */
interface Outcome {
  hasPassed: boolean;
  /** Of what the story loads. */
  hash: string;
  /** Of its baselines. */
  baselines: string;
  /** A key of `builds`. */
  build: string;
  axe: boolean;
  /** What its pictures did not show. */
  leftOut: StoryNote[];
}

interface Passes {
  /** A hash of the browser, this program and its settings. */
  setup: string;
  stories: Record<string, Outcome>;
  builds: Record<string, Fingerprints['files']>;
}

/** Which stories have to be taken. */
export interface Choice {
  /** By the id of each that has to be, the reason. */
  reasons: Record<string, string>;
  /** What is known to be in no picture of the others. */
  leftOut: StoryNote[];
}

const file = join(cacheDir, 'passes.json');

function readPasses(): Passes | undefined {
  try {
    const passes: Passes = JSON.parse(readFileSync(file, 'utf8'));
    return passes.stories && passes.builds ? passes : undefined;
  } catch {
    return undefined;
  }
}

function baselineHasher(dir: string): (storyId: string) => string {
  const files = Map.groupBy(filesIn(dir), storyOf);
  return (id) => hashFiles(dir, files.get(id) ?? []);
}

/** Of the stories `ids`, those that have not passed as they are in `build`, against the baselines in `dir`. */
export function chooseByPasses(
  build: TracedBuild,
  ids: string[],
  { setup, dir, axe }: { setup: string; dir: string; axe: boolean },
): Choice {
  const passes = readPasses();
  const baselinesOf = baselineHasher(dir);
  const explainers = new Map(
    Object.entries(passes?.builds ?? {}).map(([key, files]) => [
      key,
      explainChanges(files, build, ' since the last review'),
    ]),
  );
  function reasonFor(id: string): string | undefined {
    if (!passes) return 'there was no earlier review here';
    if (passes.setup !== setup) return 'the browser, the review or its settings changed';
    const last = passes.stories[id];
    if (!last) return 'the story has not been reviewed here yet';
    if (last.hash !== build.stories[id])
      return explainers.get(last.build)?.(id) ?? 'the build changed';
    if (!last.hasPassed) return 'the story did not pass the last review';
    if (last.baselines !== baselinesOf(id)) return 'the baselines changed';
    return axe && !last.axe ? 'the last pass was without axe' : undefined;
  }

  const choice: Choice = { reasons: {}, leftOut: [] };
  for (const id of ids) {
    const reason = reasonFor(id);
    if (reason) choice.reasons[id] = reason;
    else choice.leftOut.push(...(passes?.stories[id]?.leftOut ?? []));
  }
  return choice;
}

/** Notes that the stories `ids` of `snapshots` are as the baselines in `dir` have them, apart from those that have `failed`. */
export function rememberPasses(
  snapshots: Snapshots,
  ids: string[],
  failed: Set<string>,
  dir: string,
): void {
  const { setup, fingerprints, axe } = snapshots;
  const known = readPasses();
  const { stories = {}, builds = {} } = known?.setup === setup ? known : {};
  const build = hashOf(JSON.stringify(fingerprints.files));
  builds[build] = fingerprints.files;
  const [baselinesOf, remarks] = [
    baselineHasher(dir),
    Map.groupBy(snapshots.leftOut, ({ id }) => id),
  ];
  for (const id of ids) {
    const [hash, leftOut] = [fingerprints.stories[id] ?? '', remarks.get(id) ?? []];
    const hasPassed = !failed.has(id);
    stories[id] = { hasPassed, hash, baselines: baselinesOf(id), build, axe, leftOut };
  }

  const kept = Object.entries(stories).filter(([id]) => id in fingerprints.stories);
  for (const [id, last] of kept) if (last.hash === fingerprints.stories[id]) last.build = build;
  const passes: Passes = {
    setup,
    stories: Object.fromEntries(kept),
    builds: Object.fromEntries(kept.map(([, last]) => [last.build, builds[last.build] ?? {}])),
  };
  mkdirSync(cacheDir, { recursive: true });
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(passes));
  renameSync(`${file}.${process.pid}`, file);
}
