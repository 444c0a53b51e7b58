import { join } from 'node:path';
import { findChanges, copyStories } from './findChanges.ts';
import { storyOf } from './baselines.ts';
import { capture, type StoryNote } from './capture.ts';
import type { Renderer } from './openRenderer.ts';
import { afterDir, type Snapshots } from './Snapshots.ts';
import { tempDir } from './tempDir.ts';

export const WAYS_TO_STEADY: string = `The usual causes are a clock, randomness, a GIF, a timer or a count of frames, a toast that closes itself, and what another story left in a module.
  To wait for its last state: do so in its play function, or give it the parameter \`chromatic: { delay: 1000 }\`.
  To keep a toast: turn its closing off in the story.
  To leave a part out: put \`data-chromatic="ignore"\` on it, or list it in \`chromatic: { ignoreSelectors }\`.
  To leave the story out: give it the parameter \`chromatic: { disableSnapshot: true }\`.`;

/** Takes the stories of `files` again, each alone and on another date, and says why any does not come out as in `snapshots`. */
export async function findUnsteady(
  renderer: Renderer,
  storybook: string,
  snapshots: Snapshots,
  files: string[],
): Promise<StoryNote[]> {
  const ids = [...new Set(files.map(storyOf))].filter((id) => snapshots.files[id]?.length);
  if (ids.length === 0) return [];
  console.log(
    `\nChecking that ${ids.length === 1 ? '1 story is' : `${ids.length} stories are`} steady…`,
  );
  using scratch = tempDir();
  const dir = scratch.path;
  const wanted = new Set(ids);
  copyStories(afterDir, join(dir, 'before'), (id) => wanted.has(id));
  const trial = await capture(renderer, storybook, ids, join(dir, 'after'), {
    isStabilityCheck: true,
    known: { pictures: afterDir },
  });
  const { broken, causes } = findChanges(
    { dir, format: 3, against: '' },
    { ...snapshots, ...trial },
    ids,
  );
  return [
    ...broken,
    ...causes
      .flatMap(({ stories }) => stories)
      .map(({ id, name, words, detail }) => ({
        id: storyOf(id),
        reason: `The second time: ${[name, words, detail].filter(Boolean).join(': ')}`,
      })),
  ];
}
