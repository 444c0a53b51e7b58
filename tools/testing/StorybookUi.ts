import type { FrameLocator, Locator, Page } from 'playwright';
import type { Args } from '../../workshop/messages.ts';
import { skipDrawing } from './skipDrawing.ts';

/** Storybook brings these on itself: the first by its menus' CSS, and the others when it logs an event as an action. */
const NOT_OURS =
  /^(The `position-visibility: anchors-visible` value|`@storybook\/global`|Accessing the Story Store) (has been|is) deprecated/;

export interface ShownStory {
  id: string;
  isDocs: boolean;
  indicator?: string;
  args: Args;
  initialArgs: Args;
}

/** The Storybook in one window, as a person uses it. */
export class StorybookUi {
  readonly page: Page;
  readonly preview: FrameLocator;
  #problems: string[] = [];

  private constructor(page: Page) {
    this.page = page;
    this.preview = page.frameLocator('#storybook-preview-iframe');
    page.on('pageerror', ({ message }) => this.#problems.push(message));
    page.on('console', (message) => {
      if (/warning|error/.test(message.type()) && !NOT_OURS.test(message.text()))
        this.#problems.push(message.text());
    });
  }

  /** Waits for the story to get as far as `phases`. */
  static async open(page: Page, address: string, phases?: string): Promise<StorybookUi> {
    const ui = new StorybookUi(page);
    await page.goto(address);
    await skipDrawing(page);
    await ui.story(phases);
    return ui;
  }

  /** What has reached the console, or shows as a failure of a panel or a story, since this was last asked. */
  async problems(): Promise<string[]> {
    const failures = await Promise.all([
      this.page.getByText('This addon has errors').allTextContents(),
      this.preview.locator('.sb-show-errordisplay #error-message').allTextContents(),
    ]);
    return [...this.#problems.splice(0), ...failures.flat()];
  }

  /** The story or docs page that the address names, once it has got as far as `phases`. */
  async story(phases: string = 'finished'): Promise<ShownStory> {
    const handle = await this.page.waitForFunction((wanted) => {
      const { contentWindow } =
        document.querySelector<HTMLIFrameElement>('#storybook-preview-iframe') ?? {};
      const preview = Object(contentWindow).__STORYBOOK_PREVIEW__;
      const { id, type, story, phase } = preview?.currentRender ?? {};
      if (!new URLSearchParams(location.search).get('path')?.endsWith(`/${id}`)) return undefined;
      if (type === 'docs') {
        // Storybook reloads the page if it is left while a story is still loading.
        const isDone = preview.storyRenders.every((one: { phase: string }) =>
          /finished|errored|aborted/.test(one.phase),
        );
        const hasShown = contentWindow?.document.querySelector('#storybook-docs:not([hidden]) h1');
        return isDone && hasShown ? { id, isDocs: true, args: {}, initialArgs: {} } : undefined;
      }
      if (!story || !new RegExp(wanted).test(phase)) return undefined;
      const { indicator } = story.parameters;
      return {
        id,
        isDocs: false,
        indicator,
        args: preview.getStoryContext(story).unmappedArgs,
        initialArgs: story.initialArgs,
      };
    }, phases);
    return (await handle.jsonValue()) as ShownStory;
  }

  /** Opens a story or docs page as a link in the preview does, which is quicker than the sidebar. */
  async goTo(id: string): Promise<ShownStory> {
    await this.story();
    await this.page.evaluate((storyId) => {
      const frame = document.querySelector<HTMLIFrameElement>('#storybook-preview-iframe');
      Object(frame?.contentWindow).__STORYBOOK_ADDONS_CHANNEL__.emit('selectStory', { storyId });
    }, id);
    await this.page.waitForURL((url) => !!url.searchParams.get('path')?.endsWith(`/${id}`));
    return this.story();
  }

  /** Clicks it in the sidebar, opening the folders on the way. */
  async choose(id: string): Promise<void> {
    const selector = `[data-item-id="${id}"]`;
    const row = this.page.locator(selector);
    if ((await row.count()) === 0) await this.#reveal(row);
    // For a moment after a scroll the sidebar takes no click, and Playwright would scroll again at each try.
    await this.page.waitForFunction((wanted) => {
      const one = document.querySelector(wanted);
      if (!one) return false;
      const { x, y, width, height } = one.getBoundingClientRect();
      const isInReach = one.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      if (!isInReach) one.scrollIntoView({ block: 'center' });
      return isInReach;
    }, selector);
    await row.click();
    await this.page.waitForURL((url) => !!url.searchParams.get('path')?.endsWith(`/${id}`));
  }

  /** The sidebar only has the rows that are near to being in view. */
  async #reveal(row: Locator): Promise<void> {
    await this.page.evaluate(() =>
      Object(window).__STORYBOOK_ADDONS_CHANNEL__.emit('storiesExpandAll'),
    );
    const tree = this.page.getByRole('treegrid').first();
    for (let top = 0; (await row.count()) === 0; top += 500) {
      if (top > 20_000) throw new Error(`The sidebar has no ${String(row)}.`);
      await tree.evaluate(async (start, to) => {
        for (let one: Element | null = start; one; one = one.parentElement) one.scrollTop = to;
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      }, top);
    }
  }

  tab(name: string): Promise<void> {
    return this.page.getByRole('tab', { name }).click();
  }

  control(prop: string): Locator {
    return this.page.getByRole('group', { name: prop, exact: true });
  }

  field(prop: string): Locator {
    return this.control(prop).locator('input[type=text]');
  }

  async jsx(): Promise<string | null> {
    return this.page.getByRole('region', { name: 'JSX' }).locator('pre').textContent();
  }
}
