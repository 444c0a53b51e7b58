import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, JSHandle, Page, Request } from 'playwright-core';
import { PNG } from 'pngjs';
import type { Box, Mover } from './motion/createMotionWatch.ts';
import { config } from './project.ts';
import { withOrigin } from './records/pictureFile.ts';
import type { Build } from './storybook/readBuild.ts';
import { UserError } from './UserError.ts';
import type { Theme } from './baselines.ts';
import { bundlePageDriver } from './bundlePageDriver.ts';
import { pixelChange } from './causes/pixelChange.ts';
import { extentOf } from './extentOf.ts';
import { POINTED_AT } from './page/createPointerWatch.ts';
import type * as InPage from './page/PageDriver.ts';
import type { Styled } from './records/stylesFile.ts';
import { VIEWPORT, type Size, type Story, type View } from './views.ts';

export interface Screenshot {
  theme: Theme;
  picture: Buffer;
  isBlank: boolean;
  /** Their boxes are from the top left of the page. */
  styles?: Styled[];
}

export interface ViewSnapshot {
  screenshots: Screenshot[];
  movers: Mover[];
  /** Playwright's ARIA snapshot. */
  tree: string;
  ignored: string[];
  /** What else is in no picture. */
  unseen: string[];
  /** The images, fonts and stylesheets that did not load, in words. */
  failed: string[];
  missingGlyphs: string[];
}

/** A story as a page of its own, with its moving parts marked. */
export interface PageCopy {
  html: string;
  viewport: Size;
  movers: Mover[];
}

export interface Settings {
  /** A story in which axe finds a fault, in either theme, fails. */
  axe?: boolean;
  /** The date is another, and a story fails unless it stands still for a while. */
  isStabilityCheck?: boolean;
  build: Build;
  /** Whether to read the styles behind a picture, which takes longer than the picture. */
  wantsStyles?: (view: View, theme: Theme, picture: Buffer) => boolean;
}

const LONGEST_LOAD = 3000;
/** A request for data that takes longer is the very wait that the story shows. */
const LONGEST_FETCH = 1000;
/** A page never frees the modules that it has loaded, so it is replaced after this many stories. */
const MOST_STORIES = 100;
const STABILITY_CHECK = { watchedFor: 1500, daysAhead: 400.3 };

/** In the page. Timers keep their pace, which they would not under Playwright's own clock. */
function shiftDate(ms: number): void {
  const now = (): number => performance.timeOrigin + performance.now() + ms;
  globalThis.Date = new Proxy(Date, {
    construct: (Real, given, made) =>
      Reflect.construct(Real, given.length > 0 ? given : [now()], made),
    get: (Real, key) => (key === 'now' ? () => Math.floor(now()) : Reflect.get(Real, key)),
  });
}

/** A set that gains a line for each image, font or stylesheet that does not load. */
function watchFailures(page: Page, url: string): Set<string> {
  const failed = new Set<string>();
  function note(request: Request): void {
    const [type, address] = [request.resourceType(), request.url().replace(url, '')];
    // A page gives up what it no longer shows.
    const isGivenUp = request.failure()?.errorText === 'net::ERR_ABORTED';
    if (/image|font|stylesheet/.test(type) && !isGivenUp)
      failed.add(`the ${type} ${address.slice(0, 200)}, which did not load`);
  }
  page.on('requestfailed', note);
  page.on('response', (response) => response.status() >= 400 && note(response.request()));
  return failed;
}

/** One open preview that goes from story to story, which is several times faster than reloading. */
export class StoryPage implements AsyncDisposable {
  readonly #page: Page;
  readonly #session: CDPSession;
  readonly #driver: JSHandle<InPage.PageDriver>;
  readonly #settings: Settings;
  readonly #errors: string[] = [];
  /** The requests to wait for, each with the time at which to stop waiting. */
  readonly #loading = new Map<Request, number>();
  readonly #shown = new Set<string>();
  /** The images, fonts and stylesheets that did not load. */
  readonly #failed: Set<string>;
  #isSpent = false;
  #waitsForData = false;
  #hasGeneratedStyles = false;

  private constructor(
    page: Page,
    session: CDPSession,
    driver: JSHandle<InPage.PageDriver>,
    settings: Settings,
    failed: Set<string>,
  ) {
    this.#failed = failed;
    [this.#page, this.#session, this.#driver, this.#settings] = [page, session, driver, settings];
    const { origin } = new URL(page.url());
    if (config.strict) page.on('pageerror', (error) => this.#errors.push(error.message));
    page.on('request', (request) => {
      const address = request.url();
      if (config.strict && address.startsWith('http') && !address.startsWith(origin))
        this.#errors.push(`The story asks for ${address}. Bundle it, or mock it.`);
      const type = request.resourceType();
      if (/image|font|stylesheet|script|document/.test(type)) this.#loading.set(request, Infinity);
      else if (/fetch|xhr/.test(type) && this.#waitsForData)
        this.#loading.set(request, performance.now() + LONGEST_FETCH);
    });
    page.on('requestfinished', (request) => this.#loading.delete(request));
    page.on('requestfailed', (request) => this.#loading.delete(request));
  }

  static async open(browser: Browser, url: string, settings: Settings): Promise<StoryPage> {
    // `isChromatic()` looks for that word. What a team holds still for Chromatic then holds still here.
    const userAgent = `Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${browser.version()} Safari/537.36 Chromatic`;
    const page = await browser.newPage({
      viewport: VIEWPORT,
      locale: 'en-GB',
      timezoneId: 'UTC',
      userAgent,
    });
    const failed = watchFailures(page, url);
    if (settings.isStabilityCheck)
      await page.addInitScript(shiftDate, STABILITY_CHECK.daysAhead * 864e5);
    // A new page has the pointer in its top left corner.
    await page.mouse.move(-1, -1);
    await page.goto(`${url}iframe.html`);
    const { components, css, frame } = config;
    const setup = { components, css, frame, classes: settings.build.classes };
    try {
      await page.waitForFunction(() => '__STORYBOOK_PREVIEW__' in window);
      const inPage = await page.evaluateHandle<typeof InPage>(await bundlePageDriver());
      const driver = await inPage.evaluateHandle(
        ({ PageDriver }, given) => PageDriver.open(given),
        setup,
      );
      if (settings.axe && !(await driver.evaluate((one) => one.hasAxe())))
        throw new UserError(
          '--axe needs @storybook/addon-a11y, and the built Storybook does not have it. Add the addon, or leave the flag out. Storybook 10 and later leave it out under Yarn Plug’n’Play, so set `nodeLinker: node-modules` there.',
        );
      return new StoryPage(
        page,
        await page.context().newCDPSession(page),
        driver,
        settings,
        failed,
      );
    } catch (error) {
      if (error instanceof UserError) throw error;
      const [cause = error] = await page.pageErrors();
      throw new UserError(`The Storybook's preview did not start: ${String(cause)}`);
    }
  }

  /**
   * Whether a story would start here as in a new page. It would not after a failure, after a story that
   * left something behind, or where it has been played already and may have changed its args. Nor would it
   * after a story of another file, unless its stylesheets can be turned off.
   */
  canShow(storyId: string): boolean {
    const { fileOf, stylesheetsOf } = this.#settings.build;
    const canTurnOff = !!stylesheetsOf(storyId) && !this.#hasGeneratedStyles;
    const isClean = canTurnOff || [...this.#shown].every((id) => fileOf(id) === fileOf(storyId));
    return !this.#isSpent && !this.#shown.has(storyId) && isClean;
  }

  read(storyId: string): Promise<Story> {
    return this.#driver.evaluate((driver, id) => driver.read(id), storyId);
  }

  /** Has the page take the `step`, and again whenever it has loaded something since. */
  async #untilLoaded(step: 'idle' | 'settle'): Promise<void> {
    const limit = performance.now() + LONGEST_LOAD;
    const run = (): Promise<void> => this.#driver.evaluate((driver, name) => driver[name](), step);
    await run();
    while (this.#loading.size > 0 && performance.now() < limit) {
      await sleep(30);
      for (const [request, until] of this.#loading)
        if (until < performance.now()) this.#loading.delete(request);
      if (this.#loading.size === 0) await run();
    }
    this.#loading.clear();
  }

  async #play(view: View, theme: Theme): Promise<void> {
    const { chromatic: asked = {} } = view.story.parameters;
    this.#shown.add(view.story.id);
    // A play function says itself when the story is ready.
    this.#waitsForData = !view.story.hasPlay;
    // Now and then, Chromium goes on painting a page white once it has left forced colours.
    if (asked.forcedColors) this.#isSpent = true;
    await this.#page.setViewportSize(view.viewport);
    await this.#page.emulateMedia({
      reducedMotion: asked.prefersReducedMotion ?? 'no-preference',
      forcedColors: asked.forcedColors ?? 'none',
      media: asked.media ?? 'screen',
      colorScheme: view.globals[theme]?.colorScheme ?? 'light',
    });
    const given = [view, theme, this.#settings.build.stylesheetsOf(view.story.id)] as const;
    await this.#driver.evaluate((driver, all) => driver.play(...all), given);
    if (asked.delay) await sleep(asked.delay);
    // What the data brings may be lazy, or taller than the window.
    if (this.#waitsForData && this.#loading.size > 0) await this.#untilLoaded('idle');
    const isPointedAt = await this.#driver.evaluate(
      async (driver, patience) => {
        await driver.untilRevealed(patience);
        await driver.bringIntoView();
        return driver.markPointer();
      },
      this.#waitsForData ? LONGEST_FETCH : 0,
    );
    if (isPointedAt) await this.#forcePointer();
    await this.#untilLoaded('settle');
  }

  /** The events of a play function do not make `:hover` or `:active` apply. A real pointer would send them all again. */
  async #forcePointer(): Promise<void> {
    const session = this.#session;
    this.#isSpent = true;
    const { root: page } = await session.send('DOM.getDocument');
    await session.send('CSS.enable');
    const states = {
      [`[${POINTED_AT}]`]: ['hover'],
      [`[${POINTED_AT}=active]`]: ['hover', 'active'],
    };
    for (const [selector, forcedPseudoClasses] of Object.entries(states)) {
      const { nodeIds } = await session.send('DOM.querySelectorAll', {
        nodeId: page.nodeId,
        selector,
      });
      for (const nodeId of nodeIds)
        await session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses });
    }
  }

  async #screenshot(box: Box, optimizeForSpeed: boolean): Promise<Buffer> {
    const { data } = await this.#session.send('Page.captureScreenshot', {
      clip: { ...box, scale: 1 },
      optimizeForSpeed,
    });
    return Buffer.from(data, 'base64');
  }

  /** Throws unless the page goes on looking the same, whatever it is that draws in it. */
  async #expectStill(): Promise<void> {
    const { page } = await this.#driver.evaluate((driver) => driver.measure());
    const first = await this.#screenshot(page, true);
    // At uneven steps, which no loop can keep time with.
    for (
      let pause = 40, total = 0;
      total < STABILITY_CHECK.watchedFor;
      total += pause, pause *= 1.4
    ) {
      await sleep(pause);
      const next = await this.#screenshot(page, true);
      const change = !next.equals(first) && pixelChange(PNG.sync.read(first), PNG.sync.read(next));
      if (!change) continue;
      const { x, y, width, height } = change.box;
      const middle = { x: page.x + x + width / 2, y: page.y + y + height / 2 };
      const name = await this.#driver.evaluate((driver, point) => driver.nameAt(point), middle);
      throw new Error(`${name} is still changing after the story has ended.`);
    }
  }

  async #shoot(view: View, theme: Theme): Promise<Screenshot> {
    const { page, frame } = await this.#driver.evaluate((driver) => driver.measure());
    const whole = await this.#screenshot(page, true);
    const { isBlank, ...piece } = extentOf(whole, frame);
    const box = { ...piece, x: page.x + piece.x, y: page.y + piece.y };
    const picture = withOrigin(await this.#screenshot(box, false), piece);
    if (await this.#driver.evaluate((driver) => driver.isMoving()))
      throw new Error(
        'The story was still changing. Have its play function wait for its last state.',
      );
    const wantsStyles = this.#settings.wantsStyles?.(view, theme, picture);
    // CSS that a browser forgives may not parse. A change is then named by its pixels.
    const styles = wantsStyles
      ? await this.#driver.evaluate((driver) => driver.styles().catch(() => undefined))
      : undefined;
    return { theme, picture, isBlank, styles };
  }

  /** Has the browser draw every layer afresh, with no change that the page could lay out by. */
  async #redraw(): Promise<void> {
    for (const pageScaleFactor of [1.5, 1]) {
      await this.#session.send('Emulation.setPageScaleFactor', { pageScaleFactor });
      await this.#page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
      );
    }
  }

  async #snapshot(view: View): Promise<ViewSnapshot> {
    const own: Theme = view.themes[0] ?? (view.globals.light ? 'light' : 'dark');
    const other: Theme = own === 'dark' ? 'light' : 'dark';
    const flatten = (): Promise<void> => this.#driver.evaluate((driver) => driver.flattenPoses());
    await this.#play(view, own);
    await flatten();
    if (this.#settings.isStabilityCheck) await this.#expectStill();

    // A change of theme redraws the whole page. Until then, what was drawn while things moved
    // leaves traces of a colour step or two, which depend on timing. So the story's own theme comes last.
    const screenshots: Screenshot[] = [];
    if (!view.globals[other]) await this.#redraw();
    for (const theme of view.globals[other] ? [other, own] : [own]) {
      const isTaken = view.themes.includes(theme);
      const axe = !!this.#settings.axe && (isTaken || view.themes.length === 0);
      const given = [view, theme, axe] as const;
      await this.#page.emulateMedia({ colorScheme: view.globals[theme]?.colorScheme ?? 'light' });
      const needsRender = !!view.globals[other] || axe;
      const isKept =
        !needsRender ||
        (await this.#driver.evaluate((driver, all) => driver.switchTheme(...all), given));
      await (isKept ? this.#untilLoaded('settle') : this.#play(view, theme));
      await flatten();
      if (isTaken) screenshots.push(await this.#shoot(view, theme));
    }

    const found = await this.#driver.evaluate((driver) => ({
      ...driver.leftOut(),
      movers: driver.movers(),
    }));
    const tree = await this.#page.locator('body').ariaSnapshot();
    const fitFor = await this.#driver.evaluate((driver) => driver.leave());
    this.#isSpent ||= fitFor === 'none' || this.#shown.size >= MOST_STORIES;
    this.#hasGeneratedStyles ||= fitFor === 'sameFile';
    if (this.#errors.length > 0) throw new Error(this.#errors[0]);
    const failed = [...this.#failed];
    this.#failed.clear();
    return {
      ...found,
      failed,
      screenshots,
      // The server's port is another at each run.
      tree: tree.replaceAll(new URL(this.#page.url()).origin, ''),
    };
  }

  /** Plays a story, and takes its picture in each of the view's themes. */
  async snapshot(view: View): Promise<ViewSnapshot> {
    try {
      return await this.#snapshot(view);
    } catch (error) {
      this.#isSpent = true;
      throw error;
    }
  }

  /** Plays a story, and copies the page as it ends. This works once for each page. */
  async copy(view: View): Promise<PageCopy> {
    await this.#play(view, view.themes[0] ?? 'light');
    const movers = await this.#driver.evaluate((driver) => driver.movers(true));
    return {
      movers,
      viewport: view.viewport,
      html: await this.#driver.evaluate((driver) => driver.copy()),
    };
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#page.close();
  }
}
