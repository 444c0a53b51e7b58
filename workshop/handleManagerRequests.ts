import { STORY_CHANGED, STORY_RENDERED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { blockPage } from './motion/blockPage';
import { applyMotion, currentPhase } from './motion/applyMotion';
import { onNotice, onRequest, USUAL_MOTION, type Args, type Motion } from './messages';
import { loadStory } from './storybookInternals';
import { indicatorsByName, type IndicatorInfo } from './indicatorsByName';

function indicatorNamed(name: string): IndicatorInfo {
  const subject = indicatorsByName.get(name);
  if (!subject) throw new Error(`The stories of ${name} are not open.`);
  return subject;
}

/** The preview's half of the workshop tools. */
export function handleManagerRequests(): void {
  const channel = addons.getChannel();
  let motion: Motion | undefined;

  onRequest(channel, 'indicatorCode', async ({ name, args }) => {
    const { handoff } = await import('./handoff/handoff');
    return handoff(indicatorNamed(name), args);
  });
  // The manager's copy of the args has lost its elements and functions.
  onRequest(channel, 'componentCode', async ({ storyId }) => {
    const { usageOf } = await import('./handoff/usageOf');
    const story = await loadStory(storyId);
    const { args } = story;
    // A story may hand over another component than the one that it shows.
    const { usage }: { usage?: { name: string; props: (args: Args) => Args } } = story.parameters;
    return usageOf(usage?.name ?? story.component, story.title, usage?.props(args) ?? args);
  });
  let url = '';
  onRequest(channel, 'exportFile', async (wanted) => {
    const { exportFile } = await import('./export/exportFile');
    const file = await exportFile(indicatorNamed(wanted.name), wanted);
    URL.revokeObjectURL(url);
    return { url: (url = URL.createObjectURL(file)) };
  });
  onRequest(channel, 'readTokens', async ({ links }) => {
    const { readTokenFiles } = await import('./tokens/readTokenFiles');
    const files = links.map(
      async (link) => new File([await (await fetch(link.url)).blob()], link.name),
    );
    return { json: JSON.stringify(await readTokenFiles(await Promise.all(files))) };
  });
  onRequest(channel, 'currentPhase', async () => ({ phase: currentPhase() }));
  onNotice(channel, 'motion', (next) => applyMotion((motion = next)));
  // A change of args can bring new parts, which start at the usual speed.
  channel.on(STORY_RENDERED, () => motion && applyMotion(motion));
  channel.on(STORY_CHANGED, () => {
    if (motion) applyMotion(USUAL_MOTION);
    motion = undefined;
  });
  onNotice(channel, 'blockPage', blockPage);
}
