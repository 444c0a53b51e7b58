// Drives Storybook's preview from inside its page. Every use of Storybook's private fields is in this
// file, and `ready` checks that they exist. The proofs run it on each supported version.
import type { AxeResults } from 'axe-core';
import type { Channel } from '../storybook/previewGlobals.ts';
import type { Mode } from '../Mode.ts';
import type { Story } from '../views.ts';

interface Preview {
  ready: () => Promise<unknown>;
  loadStory: (story: { storyId: string }) => Promise<{
    parameters: Story['parameters'];
    storyGlobals: Story['globals'];
    playFunction?: unknown;
  }>;
  currentRender?: { story?: { usesMount?: boolean } };
  teardownRender: (render: object) => Promise<void>;
  storyStoreValue: {
    userGlobals: { globals: object; initialGlobals: Mode };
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

/**
 * Sends `event`, and waits for the story to have rendered and played to its end. `theme` is for the words of a failure.
 * It gives the violations that axe found and the story's settings let pass, if there are any.
 */
export function send(event: string, payload: unknown, theme: string): Promise<string | undefined> {
  const channel = __STORYBOOK_ADDONS_CHANNEL__;
  const { promise, resolve, reject } = Promise.withResolvers<string | undefined>();
  const fail = (error?: { message?: string; description?: string }): void =>
    reject(new Error(error?.message ?? error?.description ?? 'The story failed to render.'));
  const listeners = Object.entries({
    storyFinished({ status, reporters }: { status: string; reporters: Report[] }) {
      const axe = reporters.find((one) => one.type === 'a11y' && one.status !== 'passed');
      if (axe?.status === 'failed')
        fail({ message: `axe, in the ${theme} theme: ${faultsIn(axe)}` });
      else if (status === 'success') resolve(axe && faultsIn(axe));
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
  const needed = [
    'loadStory',
    'teardownRender',
    'storyStoreValue.userGlobals.globals',
    'storyStoreValue.userGlobals.initialGlobals',
    'storyStoreValue.args.argsByStoryId',
    'storyStoreValue.args.initialArgsByStoryId',
  ];
  const missing = needed.find(
    (path) =>
      !path.split('.').reduce<unknown>((owner, key) => Object(owner)[key], __STORYBOOK_PREVIEW__),
  );
  if (missing)
    throw new Error(
      `This version of Storybook has no \`${missing}\`, which the review needs. Use Storybook 9, 10 or 11.`,
    );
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

interface GlobalType {
  toolbar?: { items?: (string | { value?: unknown })[] };
}

/** The last payload of an event. */
const last = <Payload>(event: string): Partial<Payload> =>
  (__STORYBOOK_ADDONS_CHANNEL__.last(event)?.[0] as Payload | undefined) ?? {};

/** A mode for each theme of `@storybook/addon-themes`, or else of a toolbar global that is about themes. */
function toolbarThemes(): Record<string, Mode> {
  const { themes } = last<{ themes: string[] }>('storybook/themes/REGISTER_THEMES');
  const { globalTypes = {} } = last<{ globalTypes: Record<string, GlobalType> }>('setGlobals');
  const menus = Object.entries(globalTypes).map(([name, { toolbar }]) => ({
    name,
    values: (toolbar?.items ?? [])
      .map((item) => (typeof item === 'string' ? item : item.value))
      .filter((value) => typeof value === 'string')
      // Those only repeat the others. Two copies of a story would also fail its play function.
      .filter((value) => !/^(system|auto|both|all|split|stacked|side.?by.?side|)$/i.test(value)),
  }));
  const menu = themes
    ? { name: 'theme', values: themes }
    : (menus.find(({ values }) => values.some((value) => /dark/i.test(value))) ??
      menus.find(({ name }) => /theme/i.test(name)));
  if (!menu || menu.values.length < 2) return {};
  return Object.fromEntries(menu.values.map((value) => [value, { [menu.name]: value }]));
}

/** Whether Storybook's accessibility addon is there. */
export function hasAxe(): boolean {
  return 'a11y' in __STORYBOOK_PREVIEW__.storyStoreValue.userGlobals.initialGlobals;
}

export async function readStory(id: string): Promise<Story> {
  const { parameters, storyGlobals, playFunction } = await __STORYBOOK_PREVIEW__.loadStory({
    storyId: id,
  });
  const { chromatic, viewport, review } = parameters;
  return {
    id,
    parameters: { chromatic, viewport, review },
    hasPlay: !!playFunction,
    globals: storyGlobals,
    toolbarThemes: toolbarThemes(),
    initialViewport: __STORYBOOK_PREVIEW__.storyStoreValue.userGlobals.initialGlobals.viewport,
  };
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
export function playAgain(storyId: string, theme: string): Promise<unknown> {
  const { args } = __STORYBOOK_PREVIEW__.storyStoreValue;
  args.argsByStoryId[storyId] = args.initialArgsByStoryId[storyId];
  return send('forceRemount', { storyId }, theme);
}

export async function unmount(): Promise<void> {
  const { currentRender } = __STORYBOOK_PREVIEW__;
  if (currentRender) await __STORYBOOK_PREVIEW__.teardownRender(currentRender);
}
