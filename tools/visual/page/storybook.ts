// Drives Storybook's preview from inside its page.
import type { AxeResults } from 'axe-core';
import type { Channel } from '../../storybook/previewGlobals.ts';
import type { Story } from '../views.ts';

interface Preview {
  ready: () => Promise<unknown>;
  loadStory: (story: { storyId: string }) => Promise<{
    parameters: Story['parameters'];
    storyGlobals: Story['globals'];
  }>;
  currentRender?: { story?: { usesMount?: boolean } };
  teardownRender: (render: object) => Promise<void>;
  storyStoreValue: {
    userGlobals: { globals: object; initialGlobals: object };
    args: Record<'argsByStoryId' | 'initialArgsByStoryId', Record<string, unknown>>;
  };
}

declare const __STORYBOOK_ADDONS_CHANNEL__: Channel;
declare const __STORYBOOK_PREVIEW__: Preview;

/** What Storybook's accessibility addon reports once it has run axe. */
interface Report {
  type: string;
  status: string;
  result: Partial<AxeResults> & { error?: Error };
}

const LIMIT = 30_000;

function faultsIn({ result }: Report): string {
  return (
    result.violations
      ?.map(({ id, help, nodes }) => `${help} (${id}) at ${nodes[0]?.target.join(' ')}`)
      .join('; ') ?? String(result.error)
  );
}

/** Sends `event`, and waits for the story to have rendered and played to its end. */
export function send(event: string, payload: unknown): Promise<void> {
  const channel = __STORYBOOK_ADDONS_CHANNEL__;
  const { promise, resolve, reject } = Promise.withResolvers<void>();
  const fail = (error?: { message?: string; description?: string }): void =>
    reject(new Error(error?.message ?? error?.description ?? 'The story failed to render.'));
  const listeners = Object.entries({
    storyFinished({ status, reporters }: { status: string; reporters: Report[] }) {
      const axe = reporters.find((one) => one.type === 'a11y' && one.status === 'failed');
      const theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
      if (axe) fail({ message: `axe, in the ${theme} theme: ${faultsIn(axe)}` });
      else if (status === 'success') resolve();
      else fail();
    },
    storyErrored: fail,
    storyMissing: fail,
    storyThrewException: fail,
    playFunctionThrewException: fail,
    unhandledErrorsWhilePlaying: ([first]: Error[]) => fail(first),
  });
  for (const [name, listener] of listeners) channel.on(name, listener);
  const timer = setTimeout(fail, LIMIT, {
    message: `The story did not finish in ${LIMIT / 1000} s.`,
  });
  channel.emit(event, payload);
  return promise.finally(() => {
    clearTimeout(timer);
    for (const [name, listener] of listeners) channel.off(name, listener);
  });
}

export async function ready(): Promise<void> {
  await __STORYBOOK_PREVIEW__.ready();
}

/** Calls `listener` when a story has played, and before Storybook starts to wait for its animations. */
export function onPlayed(listener: () => void): void {
  __STORYBOOK_ADDONS_CHANNEL__.on(
    'storyRenderPhaseChanged',
    ({ newPhase }: { newPhase: string }) => {
      if (newPhase === 'completing') listener();
    },
  );
}

export async function readStory(id: string): Promise<Story> {
  const { parameters, storyGlobals } = await __STORYBOOK_PREVIEW__.loadStory({ storyId: id });
  const { chromatic, viewport, review } = parameters;
  return { id, parameters: { chromatic, viewport, review }, globals: storyGlobals };
}

/** Sets the globals for the next render. The event for that would also render the last story again. */
export function setGlobals(globals: object): void {
  const { userGlobals } = __STORYBOOK_PREVIEW__.storyStoreValue;
  userGlobals.globals = { ...userGlobals.initialGlobals, ...globals };
}

/** Whether the story is mounted by its play function, so that no change of globals reaches it. */
export function mountsItself(): boolean {
  return !!__STORYBOOK_PREVIEW__.currentRender?.story?.usesMount;
}

/** From the start, with the args that it had then. */
export function playAgain(storyId: string): Promise<void> {
  const { args } = __STORYBOOK_PREVIEW__.storyStoreValue;
  args.argsByStoryId[storyId] = args.initialArgsByStoryId[storyId];
  return send('forceRemount', { storyId });
}

export async function unmount(): Promise<void> {
  const { currentRender } = __STORYBOOK_PREVIEW__;
  if (currentRender) await __STORYBOOK_PREVIEW__.teardownRender(currentRender);
}
