// The part of `StoryPage` that runs inside the page. `bundlePageDriver` makes one script of this and what it imports.
import { createAnimationHold } from '../motion/createAnimationHold.ts';
import {
  createMotionWatch,
  LEFT_OUT,
  type Box,
  type MotionWatch,
  type Mover,
} from '../motion/createMotionWatch.ts';
import { createRootList, type Root } from '../motion/createRootList.ts';
import type { Theme } from '../baselines.ts';
import type { Config } from '../Config.ts';
import type { SourceNames } from '../storybook/sourceNames.ts';
import { authorOf, fiberOf, isSuspended } from './components.ts';
import { missingGlyphs } from './missingGlyphs.ts';
import type { Styled } from '../records/stylesFile.ts';
import type { Size, Story, View } from '../views.ts';
import { copyPage } from './copyPage.ts';
import { createPointerWatch } from './createPointerWatch.ts';
import { hideIgnored, LEFT_OUT_CSS, titleOf, unseenIn } from './leftOut.ts';
import { watchForLeftovers } from './leftovers.ts';
import { Poses } from './Poses.ts';
import { boxOf, readStyles } from './readStyles.ts';
import { isGenerated } from './sourceOf.ts';
import {
  hasAxe,
  mountsItself,
  onPlayed,
  playAgain,
  readStory,
  ready,
  send,
  setGlobals,
  unmount,
} from './storybook.ts';

export interface Setup extends Pick<Config, 'components' | 'css' | 'frame'>, SourceNames {}

/** The attribute of an element that the browser would skip while it is out of view. */
const SHOWN = 'data-review-shown';

const CSS = `
  * { caret-color: transparent !important }
  [${SHOWN}] { content-visibility: visible !important; contain: content }
  ${LEFT_OUT_CSS}`;

/** What can start an animation without a change to the page's markup. */
const TRIGGERS = ['animationstart', 'transitionrun', 'focusin', 'focusout', 'change', 'toggle'];
const LONGEST_FOLLOW_UP = 1000;
const LONGEST_SETTLING = 3000;

const twoFrames = (): Promise<unknown> =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

/** Resolves once the page has no task left to run, such as a render of React's, or after `ms`. */
const tasksDone = (ms: number): Promise<unknown> =>
  new Promise((resolve) => {
    void scheduler.postTask(() => resolve(undefined), { priority: 'background' });
    setTimeout(resolve, ms);
  });

/** How `meanwhile-ui` fades content in. Whether it does depends on how fast the data comes. */
const FADE = 'meanwhile-fade';

/** A mode without what is not a global. */
function globalsOf({ globals }: View, theme: Theme): object {
  const { disable: _, colorScheme: __, viewport, ...rest } = globals[theme] ?? {};
  return typeof viewport === 'string' ? { ...rest, viewport: { value: viewport } } : rest;
}

/** A story that measures text, as a chart does, would otherwise depend on whether an earlier one had loaded its font. */
function loadLatinFonts(): Promise<unknown> {
  const latin = [...document.fonts].filter(({ unicodeRange }) => /\bU\+(0|20)-/.test(unicodeRange));
  const tooLong = new Promise((resolve) => setTimeout(resolve, LONGEST_SETTLING));
  return Promise.race([Promise.allSettled(latin.map((face) => face.load())), tooLong]);
}

export class PageDriver {
  readonly #setup: Setup;
  readonly #roots = createRootList((root) => this.#observe(root));
  readonly #hold = createAnimationHold(this.#roots);
  readonly #watch: MotionWatch;
  readonly #hasLeftovers = watchForLeftovers();
  readonly #firstLinks = new Set(document.querySelectorAll('link'));
  readonly #poses = new Poses();
  readonly #pointer = createPointerWatch();
  #view?: View;
  #isPlaying = false;
  #changes = 0;
  #busyUntil = 0;
  #settled: Element[] = [];
  /** A line for each theme in which axe found violations that do not fail the story. */
  readonly #axeWarnings: string[] = [];

  static async open(setup: Setup): Promise<PageDriver> {
    await ready();
    return new PageDriver(setup);
  }

  private constructor(setup: Setup) {
    this.#setup = setup;
    this.#watch = createMotionWatch(setup.components, this.#roots);
    document.head.append(
      Object.assign(document.createElement('style'), { textContent: CSS + setup.css }),
    );
    this.#observe(document);
    onPlayed(() => this.#rest());

    const animate: Element['animate'] = Reflect.get(Element.prototype, 'animate');
    const look = (): void => this.#lookForEntrances();
    Element.prototype.animate = function (...given) {
      queueMicrotask(look);
      return animate.apply(this, given);
    };
  }

  /** An entrance is noted at the change that starts it. On a busy machine it may be over by the next frame. */
  #observe(root: Root): void {
    new MutationObserver((records) => {
      const isSeen = ({ target }: MutationRecord): boolean =>
        !(target instanceof Element ? target : target.parentElement)?.closest(`[${LEFT_OUT}]`);
      if (records.some(isSeen)) this.#changes++;
      this.#lookForEntrances();
    }).observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    for (const type of TRIGGERS) root.addEventListener(type, () => this.#lookForEntrances(), true);
  }

  #lookForEntrances(): void {
    if (this.#isPlaying) this.#watch.lookForEntrances();
  }

  #rest(): void {
    this.#lookForEntrances();
    const skipped = Math.min(this.#hold(), LONGEST_FOLLOW_UP);
    // Libraries often end an entrance by a timer of the same length, which cannot be hurried.
    if (skipped > 0 && this.#isPlaying)
      this.#busyUntil = Math.max(this.#busyUntil, performance.now() + skipped + 100);
  }

  #all(selector: string): Element[] {
    return this.#roots().flatMap((root) => [...root.querySelectorAll(selector)]);
  }

  #hideIgnored(): string[] {
    return hideIgnored(this.#view?.story.parameters.chromatic?.ignoreSelectors ?? []);
  }

  read(id: string): Promise<Story> {
    return readStory(id);
  }

  /** Turns off the stylesheets that only earlier stories have loaded, and puts the story's `own` in order. */
  async #useStylesheets(own: string[]): Promise<void> {
    const place = ({ href }: HTMLLinkElement): number =>
      own.findIndex((path) => href.endsWith(path));
    const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')].filter(
      (link) => link.href.includes('/assets/') && !this.#firstLinks.has(link),
    );
    const wanted = links.filter((link) => place(link) >= 0);
    const sorted = wanted.toSorted((a, b) => place(a) - place(b));
    if (sorted.some((link, index) => link !== wanted[index]))
      await Promise.all(
        sorted.map(
          (link) =>
            new Promise((resolve) => {
              for (const type of ['load', 'error']) link.addEventListener(type, resolve);
              document.head.append(link);
            }),
        ),
      );
    for (const link of links) if (link.sheet) link.sheet.disabled = place(link) < 0;
  }

  /** `stylesheets` are the story's own. */
  async play(view: View, theme: Theme, stylesheets?: string[]): Promise<void> {
    const isAgain = view.id === this.#view?.id;
    this.#view = view;
    this.#pointer.forget();
    this.#poses.forget();
    for (const hidden of this.#all(`[${LEFT_OUT}]`)) hidden.removeAttribute(LEFT_OUT);
    const { id: storyId, parameters } = view.story;
    // Only a story that is loaded has all its stylesheets in the page.
    await readStory(storyId);
    if (stylesheets) await this.#useStylesheets(stylesheets);
    await loadLatinFonts();
    this.#watch.forget(parameters.review?.ignoreAnimations ?? [FADE]);
    this.#isPlaying = true;
    setGlobals({ ...globalsOf(view, theme), a11y: { manual: true } });
    await (isAgain
      ? playAgain(storyId, theme)
      : send('setCurrentStory', { storyId, viewMode: 'story' }, theme));
  }

  hasAxe(): boolean {
    return hasAxe();
  }

  /** Lets React render what has just been loaded. */
  async idle(): Promise<void> {
    await twoFrames();
    await tasksDone(LONGEST_SETTLING);
  }

  /** Waits up to `ms` for Suspense fallbacks to go. React keeps one for 300 ms, even when its content has loaded. */
  async untilRevealed(ms: number): Promise<void> {
    const limit = performance.now() + ms;
    while (isSuspended(document.getElementById('storybook-root')) && performance.now() < limit)
      await twoFrames();
  }

  /** Has the story fetch and draw what it would keep until it is scrolled to. */
  async bringIntoView(): Promise<void> {
    for (const lazy of this.#all('[loading=lazy]')) lazy.setAttribute('loading', 'eager');
    const [{ scrollHeight }, from] = [document.documentElement, scrollY];
    if (scrollHeight <= innerHeight) return;
    for (const element of this.#all('*'))
      if (getComputedStyle(element).contentVisibility === 'auto') element.setAttribute(SHOWN, '');
    for (let top = 0; top < scrollHeight; top += innerHeight) {
      scrollTo({ top, behavior: 'instant' });
      await twoFrames();
    }
    scrollTo({ top: from, behavior: 'instant' });
  }

  /** Marks what the play function left hovered or pressed, and gives whether there is any. */
  markPointer(): boolean {
    return this.#pointer.mark();
  }

  /** Brings animations to rest, and waits until scripts have stopped changing the page. */
  async settle(): Promise<void> {
    const limit = performance.now() + LONGEST_SETTLING;
    let before: number;
    do {
      before = this.#changes;
      this.#hideIgnored();
      this.#rest();
      // Frames go before tasks, so any number of them may pass while a change is on its way.
      await tasksDone(limit - performance.now());
      await twoFrames();
      await tasksDone(limit - performance.now());
    } while (
      (this.#changes !== before || performance.now() < this.#busyUntil) &&
      performance.now() < limit
    );
    // An image that is still on its way is part of the story's state, and may never come.
    const images = [...document.images].filter(({ complete }) => complete);
    await Promise.allSettled([document.fonts.ready, ...images.map((image) => image.decode())]);
    this.#rest();
    this.#watch.look();
    this.#isPlaying = false;
    this.#settled = this.#all(`#storybook-root :not([${LEFT_OUT}], [${LEFT_OUT}] *)`);
  }

  async flattenPoses(): Promise<void> {
    const animations = this.#roots().flatMap((root) => root.getAnimations());
    if (this.#poses.flatten(animations)) await twoFrames();
  }

  /** Gives whether the story came through as it was, and need not be played again. */
  async switchTheme(view: View, theme: Theme, axe: boolean): Promise<boolean> {
    const warning = await send(
      'updateGlobals',
      { globals: { ...globalsOf(view, theme), a11y: { manual: !axe } } },
      theme,
    );
    if (warning)
      this.#axeWarnings.push(
        `what axe found, since \`parameters.a11y.test\` is not 'error': ${warning}`,
      );
    return !mountsItself() && this.#settled.every(({ isConnected }) => isConnected);
  }

  /** The part of the page to look at, and how far the story's frame reaches into it. */
  measure(): { page: Box; frame?: Size } {
    const { scrollWidth, scrollHeight } = document.documentElement;
    const isCropped = this.#view?.story.parameters.chromatic?.cropToViewport;
    const page = isCropped
      ? { x: scrollX, y: scrollY, width: innerWidth, height: innerHeight }
      : {
          x: 0,
          y: 0,
          width: Math.max(scrollWidth, innerWidth),
          height: Math.max(scrollHeight, innerHeight),
        };
    const selector = this.#setup.frame;
    const edges = selector ? document.querySelector(selector)?.getBoundingClientRect() : undefined;
    const within = (edge: number, most: number): number =>
      Math.max(1, Math.min(Math.ceil(edge), most));
    const frame = edges && {
      width: within(edges.right + scrollX - page.x, page.width),
      height: within(edges.bottom + scrollY - page.y, page.height),
    };
    return { page, frame };
  }

  isMoving(): boolean {
    return this.#roots()
      .flatMap((root) => root.getAnimations())
      .some(({ playState, timeline }) => playState === 'running' && timeline === document.timeline);
  }

  movers(mark?: boolean): Mover[] {
    return this.#watch.movers(mark);
  }

  /** The selectors that matched something to ignore, what is in no picture, and the characters that no font has. */
  leftOut(): Record<'ignored' | 'unseen' | 'missingGlyphs', string[]> {
    const all = this.#all('html, body, body *, :host *');
    return {
      ignored: this.#hideIgnored(),
      unseen: [...unseenIn(all), ...this.#axeWarnings.splice(0)],
      missingGlyphs: missingGlyphs(all),
    };
  }

  styles(): Promise<Styled[]> {
    const { components: names, classes } = this.#setup;
    return readStyles({ roots: this.#roots(), names, classes, poses: this.#poses });
  }

  /** Names the smallest element at a point of the page. */
  nameAt({ x, y }: { x: number; y: number }): string {
    const around = this.#all('*').flatMap((element) => {
      const box = boxOf(element);
      const isAround =
        box && x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
      return isAround ? { element, area: box.width * box.height } : [];
    });
    const { element = document.body } =
      around.reverse().toSorted((a, b) => a.area - b.area)[0] ?? {};
    const owner = authorOf(fiberOf(element), this.#setup.components)?.name;
    return `${titleOf(element)}${owner ? ` in ${owner}` : ''}`;
  }

  copy(): Promise<string> {
    return copyPage();
  }

  /**
   * Unmounts the story, and says which stories the page is still fit for. The order of the rules that a library such as
   * styled-components makes depends on which files were loaded before. And a global style that it takes out from among
   * them comes back in another place.
   */
  async leave(): Promise<'any' | 'sameFile' | 'none'> {
    const generated = [...document.styleSheets]
      .filter(isGenerated)
      .map((sheet) => ({ sheet, count: sheet.cssRules.length }));
    await unmount();
    const kept = generated.filter(({ sheet }) => sheet.ownerNode && sheet.cssRules.length > 0);
    const hasGaps = kept.some(({ sheet, count }) => sheet.cssRules.length < count);
    if (hasGaps || (await this.#hasLeftovers())) return 'none';
    return kept.length > 0 ? 'sameFile' : 'any';
  }
}
