import type { Page } from 'playwright';
import type { Args } from '../../workshop/messages.ts';

/** A control, as Storybook has worked it out for a story. */
export interface StoryControl {
  name: string;
  type: string;
  value: unknown;
  options?: unknown[];
  min?: number;
  max?: number;
  step?: number;
}

/** Opens a story with no Storybook around it, and waits until it has rendered and played. */
export async function openAlone(page: Page, url: string, query: string): Promise<void> {
  await page.goto(`${url}iframe.html?id=${query}`);
  await page.waitForFunction(
    () => Reflect.get(window, '__STORYBOOK_PREVIEW__')?.currentRender?.phase === 'finished',
  );
}

/** Changes args as a control does, and waits for the render. `page` is a story's `iframe.html`. */
export function setArgs(page: Page, updatedArgs: Args): Promise<void> {
  return page.evaluate(async (update) => {
    const preview = Reflect.get(window, '__STORYBOOK_PREVIEW__');
    while (preview.currentRender.phase !== 'finished') await new Promise(requestAnimationFrame);
    await preview.onUpdateArgs({ storyId: preview.currentSelection.storyId, updatedArgs: update });
  }, updatedArgs);
}

interface DerivedArgType {
  type?: { name: string; value?: unknown };
}

/** The controls that the story in `page` offers. `derived` has its component's props, which get one from their type. */
export async function controlsOf(
  page: Page,
  derived: Record<string, DerivedArgType> = {},
): Promise<StoryControl[]> {
  const handle = await page.waitForFunction((props) => {
    const { story } = Reflect.get(window, '__STORYBOOK_PREVIEW__')?.currentRender ?? {};
    if (!story) return undefined;
    // Our own panel shows just these.
    const fields: { name: string; kind: string; options?: string[] }[] | undefined =
      story.parameters.fields;
    const names = fields?.map(({ name }) => name) ?? Object.keys({ ...props, ...story.argTypes });
    return names.flatMap((name) => {
      const { control, options, table } = story.argTypes[name] ?? {};
      const { type } = props[name] ?? {};
      const field = fields?.find((one) => one.name === name);
      const isCode = type?.name === 'function' || field?.kind === 'code';
      if (isCode || control === false || control?.disable || table?.disable || table?.readonly)
        return [];
      const isSwitch = type?.name === 'boolean' || field?.kind === 'switch';
      const choices =
        options ??
        (isSwitch ? undefined : field?.options) ??
        (type?.name === 'enum' ? type.value : undefined);
      const value = JSON.parse(JSON.stringify(story.initialArgs[name]) ?? 'null') ?? undefined;
      return { type: isSwitch ? 'boolean' : 'text', ...control, name, options: choices, value };
    });
  }, derived);
  return (await handle.jsonValue()) ?? [];
}
