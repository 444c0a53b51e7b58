import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { copyStories } from './findChanges.ts';
import { baselinesDir, filesIn, isSameFile, picturesIn, storyOf } from './baselines.ts';
import { buildCommit } from './buildCommit.ts';
import { capture, sortNotes } from './capture.ts';
import { expectMatches, matcher, wantedOf } from './filters.ts';
import type { Renderer } from './openRenderer.ts';
import { config } from './project.ts';
import { explainChanges } from './reach/explainChanges.ts';
import { chooseByPasses, type Choice } from './reach/passes.ts';
import { readFingerprints, type TracedBuild } from './reach/readFingerprints.ts';
import type { Shard } from './readArguments.ts';
import { readBuild } from './storybook/readBuild.ts';
import { readIndex } from './storybook/readIndex.ts';
import type { Snapshots } from './Snapshots.ts';

export interface Options {
  filters: string[];
  /** What to compare with, in place of the baselines. */
  commit?: string;
  /** Also takes the stories that no change reaches. */
  all?: boolean;
  axe?: boolean;
  /** The stories not to take, each with the reason. */
  refused?: Record<string, string>;
  /** For a machine that draws differently from the one that made the baselines. */
  hasOnlyTrees?: boolean;
  shard?: Shard;
}

function titlesIn(storybook: string): Snapshots['titles'] {
  const stories = readIndex(storybook).filter(({ type }) => type === 'story');
  return Object.fromEntries(stories.map(({ id, title, name }) => [id, `${title}/${name}`]));
}

/** Of the stories `ids`, those that load anything else than in the Storybook `old`. */
function chooseByCommit(build: TracedBuild, ids: string[], old: string): Choice {
  const { stories, files } = readFingerprints(old, config.unusedOutput);
  const explain = explainChanges(files, build);
  const reasons = ids
    .filter((id) => stories[id] !== build.stories[id])
    .map((id) => [id, id in stories ? explain(id) : 'the story is new']);
  return { reasons: Object.fromEntries(reasons), leftOut: [] };
}

/** Fills `before` and `after` in `dir`, with the stories of the built `storybook` that have to be compared. */
export async function takeSnapshots(
  renderer: Renderer,
  storybook: string,
  dir: string,
  { filters, commit, all, axe = false, refused = {}, hasOnlyTrees, shard }: Options,
): Promise<Snapshots> {
  const [before, after] = [join(dir, 'before'), join(dir, 'after')];
  mkdirSync(before, { recursive: true });
  if (commit) console.log(`Comparing with commit ${commit.slice(0, 7)}…`);
  const old = commit && buildCommit(commit);
  const titles = titlesIn(storybook);
  const earlier = old ? Object.keys(titlesIn(old)) : filesIn(baselinesDir).map(storyOf);
  expectMatches(filters, [...Object.keys(titles), ...earlier]);

  // Every shard has to deal the stories in the same way, whatever has passed on its machine.
  const { index = 1, count = 1 } = shard ?? {};
  const mine = Object.keys(titles)
    .filter(matcher(filters))
    .filter((_, place) => place % count === index - 1);
  const candidates = mine.filter((id) => !(id in refused));
  const build = readFingerprints(storybook, config.unusedOutput);
  const { setup } = renderer;
  const choice =
    all || hasOnlyTrees
      ? undefined
      : old
        ? chooseByCommit(build, candidates, old)
        : chooseByPasses(build, candidates, { setup, dir: baselinesDir, axe });
  const ids = candidates.filter((id) => !choice || id in choice.reasons);

  const [chosen, mayBeRenamed] = [new Set(ids), wantedOf(earlier, titles, filters)];
  const isWanted = (id: string): boolean =>
    id in titles ? chosen.has(id) : index === 1 && mayBeRenamed(id) && !(id in refused);
  if (old) {
    const wanted = earlier.filter(isWanted);
    if (wanted.length > 0) console.log(`Rendering commit ${commit.slice(0, 7)}…`);
    const { broken } = await capture(renderer, old, wanted, before, { mayBeBlank: true });
    for (const { id, reason } of broken)
      console.log(`  ${id} was broken in that commit, so it counts as new: ${reason}`);
  } else copyStories(baselinesDir, before, isWanted);

  if (ids.length > 0)
    console.log(`Rendering ${ids.length} ${ids.length === 1 ? 'story' : 'stories'}…`);
  // Styles take time to read, so only those behind a new picture are.
  const known = hasOnlyTrees ? undefined : { pictures: before, styles: !old };
  const captured = await capture(renderer, storybook, ids, after, { axe, known });
  if (old) {
    const differing = picturesIn(before).filter(
      (file) => !isSameFile(join(before, file), join(after, file)),
    );
    const again = [...new Set(differing.map(storyOf))];
    if (again.length > 0) console.log('Reading the styles of that commit, where pictures differ…');
    await capture(renderer, old, again, before, { mayBeBlank: true, known: { pictures: after } });
  }
  if (hasOnlyTrees) {
    const isTree = (file: string): boolean => file.endsWith('.aria.yml');
    for (const side of [before, after])
      for (const file of filesIn(side)) if (!isTree(file)) rmSync(join(side, file));
    for (const id of ids) captured.files[id] = captured.files[id]?.filter(isTree) ?? [];
  }

  return {
    ...captured,
    leftOut: sortNotes([...captured.leftOut, ...(choice?.leftOut ?? [])]),
    filters,
    titles,
    ids,
    reasons: choice?.reasons,
    unreached: candidates.filter((id) => !chosen.has(id)),
    refused: Object.fromEntries(mine.flatMap((id) => (refused[id] ? [[id, refused[id]]] : []))),
    commit,
    axe,
    lacksSourceNames: !readBuild(storybook).hasSourceNames,
    hasOnlyTrees,
    setup,
    fingerprints: { stories: build.stories, files: build.files },
  };
}
