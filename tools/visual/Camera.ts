import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { AxeResults } from 'axe-core';
import type { Browser, JSHandle, Page } from 'playwright';
import { createAnimationHold } from '../../workshop/motion/createAnimationHold.ts';
import type { Channel, Preview } from '../storybook/previewGlobals.ts';
import { root } from '../workspace.ts';
import type { Theme } from './baselines.ts';
import { copyPage } from './records/copyPage.ts';
import {
  createMotionWatch,
  type MotionWatch,
  type Mover,
} from '../../workshop/motion/createMotionWatch.ts';

export interface Shot extends Record<Theme, Buffer> {
  movers: Mover[];
  /** Playwright's ARIA snapshot. */
  tree: string;
}

/** A story as a page of its own, with its moving parts marked. */
export interface Scene {
  html: string;
  movers: Mover[];
}

export const VIEWPORT = { width: 1200, height: 1000 };

/** The components whose own stylesheets animate something. */
function animators(): string[] {
  return globSync('{src,stories}/**/*.css', { cwd: root })
    .filter((file) => /\banimation(-name)?:/.test(readFileSync(join(root, file), 'utf8')))
    .map((file) => basename(file, '.css'));
}

/** The settings that a story asks for, under the names that Chromatic reads too. */
interface Media {
  prefersReducedMotion?: 'reduce';
  forcedColors?: 'active';
}

declare const __STORYBOOK_ADDONS_CHANNEL__: Channel;
declare const __STORYBOOK_PREVIEW__: Preview<{ chromatic?: Media }>;

/** What Storybook's accessibility addon reports once it has run axe. */
interface Report {
  type: string;
  status: string;
  result: Partial<AxeResults> & { error?: Error };
}

/** In the page: sends `event`, and waits for the story to have rendered and played to its end. */
function sendAndWait({
  event,
  payload,
  theme,
  limit,
}: {
  event: string;
  payload: unknown;
  theme: Theme;
  limit: number;
}): Promise<void> {
  const channel = __STORYBOOK_ADDONS_CHANNEL__;
  const { promise, resolve, reject } = Promise.withResolvers<void>();
  const fail = (error?: { message?: string; description?: string }): void =>
    reject(new Error(error?.message ?? error?.description ?? 'The story failed to render.'));
  const faultsIn = ({ result }: Report): string =>
    result.violations
      ?.map(({ id, help, nodes }) => `${help} (${id}) at ${nodes[0]?.target.join(' ')}`)
      .join('; ') ?? String(result.error);
  const listeners = Object.entries({
    storyFinished({ status, reporters }: { status: string; reporters: Report[] }) {
      const axe = reporters.find((one) => one.type === 'a11y' && one.status === 'failed');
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
  const timer = setTimeout(fail, limit, {
    message: `The story did not finish in ${limit / 1000} s.`,
  });
  channel.emit(event, payload);
  return promise.finally(() => {
    clearTimeout(timer);
    for (const [name, listener] of listeners) channel.off(name, listener);
  });
}

/** In the page: waits for what the story still has to paint. */
async function painted(): Promise<void> {
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  // An image that is still on its way is part of the story's state, and may never come.
  const images = [...document.images].filter(({ complete }) => complete);
  await Promise.allSettled([document.fonts.ready, ...images.map((image) => image.decode())]);
}

/**
 * In the page: writes each held pose into the element's style. Even a paused animation has a
 * compositor layer, whose pixels depend a little on how it moved before.
 */
function flattenPoses(): void {
  for (const animation of document.getAnimations()) {
    if (!(animation.effect instanceof KeyframeEffect) || animation.effect.pseudoElement) continue;
    if (animation.playState !== 'paused') continue;
    animation.commitStyles();
    animation.cancel();
  }
}

/** One open preview that goes from story to story, which is several times faster than reloading. */
export class Camera implements AsyncDisposable {
  readonly #page: Page;
  readonly #hold: JSHandle<() => void>;
  readonly #watch: JSHandle<MotionWatch>;
  readonly #errors: string[];
  #isSpent = false;

  private constructor(
    page: Page,
    hold: JSHandle<() => void>,
    watch: JSHandle<MotionWatch>,
    errors: string[],
  ) {
    this.#page = page;
    this.#hold = hold;
    this.#watch = watch;
    this.#errors = errors;
  }

  /** With `axe`, a story in which it finds a fault, in either theme, fails. */
  static async open(browser: Browser, url: string, { axe = false } = {}): Promise<Camera> {
    const page = await browser.newPage({
      viewport: VIEWPORT,
      locale: 'en-GB',
      timezoneId: 'UTC',
    });
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('request', (request) => {
      const address = request.url();
      if (address.startsWith('http') && !address.startsWith(new URL(url).origin)) {
        errors.push(
          `The story asks for ${address}. Bundle it, or serve it from the sample backend.`,
        );
      }
    });
    await page.goto(`${url}iframe.html?globals=a11y.manual:!${!axe}`);
    await page.waitForFunction(() => '__STORYBOOK_PREVIEW__' in window);
    await page.evaluate(() => __STORYBOOK_PREVIEW__.ready().then(() => {}));
    // Centring would put a story on half a pixel, depending on its size.
    await page.addStyleTag({
      content:
        'body, #storybook-root, .frame { margin: 0 !important } body, #storybook-root { padding: 0 !important; align-items: start !important } * { caret-color: transparent !important }',
    });
    const hold = await page.evaluateHandle(createAnimationHold);
    const watch = await page.evaluateHandle(createMotionWatch, animators());
    return new Camera(page, hold, watch, errors);
  }

  /**
   * Whether the next story needs a new camera: after a failure, and after forced colours. Now and then,
   * Chromium goes on painting a page white once it has left those, whatever its computed background.
   */
  get isSpent(): boolean {
    return this.#isSpent;
  }

  #send(event: string, payload: unknown, theme: Theme): Promise<void> {
    return this.#page.evaluate(sendAndWait, { event, payload, theme, limit: 30_000 });
  }

  async #freeze(): Promise<void> {
    await this.#page.evaluate(painted);
    // The hold comes first, since it brings back short animations that are over.
    await this.#hold.evaluate((hold, watch) => (hold(), watch.look()), this.#watch);
  }

  async #settle(): Promise<void> {
    await this.#freeze();
    await this.#page.evaluate(flattenPoses);
    await this.#page.evaluate(painted);
  }

  async #shoot(theme: Theme): Promise<Buffer> {
    await this.#page.emulateMedia({ colorScheme: theme });
    await this.#send('updateGlobals', { globals: { theme } }, theme);
    await this.#settle();
    const clip = await this.#page.evaluate(() => {
      const { right = 0, bottom = 0 } =
        document.querySelector('.frame')?.getBoundingClientRect() ?? {};
      return { x: 0, y: 0, width: Math.ceil(right + scrollX), height: Math.ceil(bottom + scrollY) };
    });
    if (!clip.width) throw new Error('The story rendered nothing.');
    const picture = await this.#page.screenshot({
      clip,
      fullPage: true,
      animations: 'allow',
      caret: 'initial',
    });
    if (
      await this.#page.evaluate(() =>
        document.getAnimations().some(({ playState }) => playState === 'running'),
      )
    ) {
      throw new Error(
        'The story was still changing. Have its play function wait for its last state.',
      );
    }
    return picture;
  }

  async #play(storyId: string): Promise<void> {
    const page = this.#page;
    await this.#watch.evaluate((watch) => watch.forget());
    const media = await page.evaluate(
      async (id) => (await __STORYBOOK_PREVIEW__.loadStory({ storyId: id })).parameters.chromatic,
      storyId,
    );
    if (media?.forcedColors) this.#isSpent = true;
    await page.emulateMedia({
      reducedMotion: media?.prefersReducedMotion ?? 'no-preference',
      forcedColors: media?.forcedColors ?? 'none',
      colorScheme: 'light',
    });
    await this.#send('setCurrentStory', { storyId, viewMode: 'story' }, 'light');
  }

  /** Plays a story once, and takes its picture in each theme. */
  async photograph(storyId: string): Promise<Shot> {
    try {
      return await this.#photograph(storyId);
    } catch (error) {
      this.#isSpent = true;
      throw error;
    }
  }

  async #photograph(storyId: string): Promise<Shot> {
    await this.#play(storyId);
    await this.#settle();
    // A change of theme redraws the whole page. Until then, what was drawn while things moved
    // leaves traces of a colour step or two, which depend on timing.
    const dark = await this.#shoot('dark');
    const light = await this.#shoot('light');
    const movers = await this.#watch.evaluate((watch) => watch.movers());
    // Not the whole body, whose live region may still speak of the story before.
    const tree = await this.#page.locator('#storybook-root').ariaSnapshot();

    if (this.#errors.length > 0) throw new Error(this.#errors[0]);
    // The server's port is another at each run.
    return { light, dark, movers, tree: tree.replaceAll(new URL(this.#page.url()).origin, '') };
  }

  /** Plays a story, and copies the page as it ends. A camera can do this once. */
  async film(storyId: string): Promise<Scene> {
    await this.#play(storyId);
    await this.#freeze();
    const movers = await this.#watch.evaluate((watch) => watch.movers(true));
    return { movers, html: await this.#page.evaluate(copyPage) };
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#page.close();
  }
}
