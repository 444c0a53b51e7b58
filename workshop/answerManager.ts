import { STORY_CHANGED, STORY_RENDERED } from 'storybook/internal/core-events';
import type { Renderer } from 'storybook/internal/types';
import { addons, type PreviewWeb } from 'storybook/preview-api';
import { blockPage } from './motion/blockPage';
import { applyMotion, currentPhase } from './motion/applyMotion';
import type { Order } from './export/formats';
import {
  ASK_PHASE,
  ASK_USAGE,
  BUSY,
  DELIVERY,
  DESCRIBE,
  HANDOFF,
  MOTION,
  OPEN_TOKENS,
  ORDER,
  PHASE,
  TOKENS,
  USAGE,
  USUAL_MOTION,
  type Args,
  type Motion,
  type Question,
} from './messages';
import { subjects, type Subject } from './subjects';

declare const __STORYBOOK_PREVIEW__: PreviewWeb<Renderer>;

function subjectOf(name: string): Subject {
  const subject = subjects.get(name);
  if (!subject) throw new Error(`The stories of ${name} are not open.`);
  return subject;
}

/** Replies to each `event`, with what `respond` gives or with why it failed. */
function answer<Asked>(
  event: string,
  reply: string,
  respond: (question: Asked) => Promise<object>,
): void {
  const channel = addons.getChannel();
  channel.on(event, (question: Asked & { id: number }) => {
    void respond(question)
      .catch((error: unknown) => ({
        problem: error instanceof Error ? error.message : String(error),
      }))
      .then((result) => channel.emit(reply, { ...result, id: question.id }));
  });
}

/** The preview's half of the workshop tools. */
export function answerManager(): void {
  const channel = addons.getChannel();
  let motion: Motion | undefined;

  answer(DESCRIBE, HANDOFF, async ({ name, args }: Question) => {
    const { handoff } = await import('./handoff/handoff');
    return handoff(subjectOf(name), args);
  });
  // The manager's copy of the args has lost its elements and functions.
  answer(ASK_USAGE, USAGE, async ({ storyId }: { storyId: string }) => {
    const { usageOf } = await import('./handoff/usageOf');
    const story = await __STORYBOOK_PREVIEW__.loadStory({ storyId });
    const { args } = __STORYBOOK_PREVIEW__.getStoryContext(story);
    // A story may hand over another component than the one that it shows.
    const { usage }: { usage?: { name: string; props: (args: Args) => Args } } = story.parameters;
    return usageOf(usage?.name ?? story.component, story.title, usage?.props(args) ?? args);
  });
  let url = '';
  answer(ORDER, DELIVERY, async (order: Order) => {
    const { exportFile } = await import('./export/exportFile');
    const file = await exportFile(subjectOf(order.name), order);
    URL.revokeObjectURL(url);
    return { url: (url = URL.createObjectURL(file)) };
  });
  answer(OPEN_TOKENS, TOKENS, async ({ links }: { links: { name: string; url: string }[] }) => {
    const { readTokenFiles } = await import('./tokens/readTokenFiles');
    const files = links.map(
      async (link) => new File([await (await fetch(link.url)).blob()], link.name),
    );
    return { json: JSON.stringify(await readTokenFiles(await Promise.all(files))) };
  });
  answer(ASK_PHASE, PHASE, async () => ({ phase: currentPhase() }));
  channel.on(MOTION, (next: Motion) => applyMotion((motion = next)));
  // A change of args can bring new parts, which start at the usual speed.
  channel.on(STORY_RENDERED, () => motion && applyMotion(motion));
  channel.on(STORY_CHANGED, () => {
    if (motion) applyMotion(USUAL_MOTION);
    motion = undefined;
  });
  channel.on(BUSY, blockPage);
}
