import { isDeepStrictEqual as isSame } from 'node:util';
import type { Browser } from 'playwright-core';
import { serve } from '../storybook/serve.ts';
import { UserError } from '../UserError.ts';
import { StoryPage, type PageCopy } from '../StoryPage.ts';
import type { Cause, Occurrence } from '../causes/Cause.ts';
import { haveSameParts } from '../causes/motionChanges.ts';
import { buildCommit } from '../buildCommit.ts';
import { lastApproval } from '../history.ts';
import { config } from '../project.ts';
import { readBuild } from '../storybook/readBuild.ts';
import type { Box } from '../motion/createMotionWatch.ts';
import { describeMotion, type Motion } from '../motion/Motion.ts';
import { storyOf } from '../baselines.ts';
import type { Snapshots } from '../Snapshots.ts';
import { viewsOf, type Size } from '../views.ts';

/** One half of a clip: a copy of the story's page, and the motion to play on it. */
export interface Side {
  html: string;
  viewport: Size;
  /** The piece of the page to show. */
  box: Box;
  /** The number with which its parts are marked. */
  mover: number;
  motion?: Motion;
}

export interface Clip {
  /** The story that it is from. */
  story: Occurrence;
  before?: Side;
  after: Side;
  note?: string;
}

/** Each takes seconds to film, and holds a copy of its page. */
const MOST_CLIPS = 20;

const area = ({ width, height }: Box): number => width * height;

/** The story in which the change is easiest to see: the component's own, running, and drawn large. */
function clearest({ stories }: Cause, { places }: Snapshots): Occurrence | undefined {
  const worth = ({ id, title, motion }: Occurrence): number => {
    const own = (places[id] ?? []).filter(({ name }) => name === motion?.name);
    const isStill = motion?.after?.heldAt !== undefined || motion?.after?.parts[0]?.paused;
    const isOwn = title.split('/').includes(motion?.name ?? '');
    const largest = Math.max(1, ...own.map(({ box }) => area(box)));
    return largest / (isStill ? 1e6 : 1) / (isOwn ? 1 : 1e3);
  };
  return stories.toSorted((a, b) => worth(b) - worth(a))[0];
}

/** The largest thing in a scene that has this motion. */
function find({ html, viewport, movers }: PageCopy, motion: Motion | undefined): Side | undefined {
  return movers
    .flatMap((one, mover) =>
      isSame(describeMotion(one), motion) ? { html, viewport, box: one.box, mover, motion } : [],
    )
    .toSorted((a, b) => area(b.box) - area(a.box))[0];
}

/** The Storybook that the baselines came from, if git has it. */
function approvedStorybook(): string | undefined {
  try {
    const commit = lastApproval();
    console.log(`Rendering commit ${commit.slice(0, 7)}, to play the parts that moved before…`);
    return buildCommit(commit);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/**
 * A clip for each cause that is a change of motion, by the cause's id. `old` is the Storybook of the
 * commit that was compared with. Baselines have none, so their motion is played on today's drawing,
 * which takes no build. Only if it does not fit there is the commit that approved them built.
 */
export async function recordClips(
  browser: Browser,
  causes: Cause[],
  snapshots: Snapshots,
  storybook: string,
  old?: string,
): Promise<Record<string, Clip>> {
  const scenes = new Map<string, PageCopy | undefined>();
  async function copy(dir: string | undefined, id: string): Promise<PageCopy | undefined> {
    if (dir && !scenes.has(dir + id)) {
      await using server = await serve(dir);
      await using storyPage = await StoryPage.open(browser, server.url, { build: readBuild(dir) });
      // The words and the stills stand without a clip.
      const pageCopy = storyPage.read(storyOf(id)).then((story) => {
        const view = viewsOf(story, config.modes).find((one) => one.id === id);
        return view && storyPage.copy(view);
      });
      scenes.set(dir + id, await pageCopy.catch(() => undefined));
    }
    return scenes.get(dir + id);
  }

  const clips: Record<string, Clip> = {};
  let approved: { dir?: string } | undefined;
  for (const cause of causes.filter(({ kind }) => kind === 'motion').slice(0, MOST_CLIPS)) {
    const story = clearest(cause, snapshots);
    const { before: was, after: is } = story?.motion ?? {};
    const today = story && (was ?? is) && (await copy(storybook, story.id));
    if (!story || !today) continue;

    const fits = is && (!was || haveSameParts(was, is));
    const source = old ?? (fits ? undefined : (approved ??= { dir: approvedStorybook() }).dir);
    const earlier = await copy(source, story.id);
    const [then, now] = [earlier && find(earlier, was), find(today, is)];
    const still = ({ html, viewport }: PageCopy, { box }: Side): Side => ({
      html,
      viewport,
      box,
      mover: -1,
    });
    const after = now ?? (then && still(today, then));
    if (!after) continue;

    const real = then ?? (earlier && !was ? still(earlier, after) : undefined);
    clips[cause.id] = real
      ? { story, before: real, after }
      : fits
        ? {
            story,
            before: { ...after, motion: was },
            after,
            note: "Before is the approved motion, played on today's drawing.",
          }
        : {
            story,
            after,
            note: 'Before cannot be played: its parts were others, and no commit here has them.',
          };
  }
  return clips;
}
