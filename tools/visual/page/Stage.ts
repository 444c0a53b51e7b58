// The camera's half in the page. `bundleStage` makes one script of this and what it imports.
import { createAnimationHold } from '../../../workshop/motion/createAnimationHold.ts';
import {
  createMotionWatch,
  LEFT_OUT,
  type Box,
  type MotionWatch,
  type Mover,
} from '../../../workshop/motion/createMotionWatch.ts';
import { createRootList, type Root } from '../../../workshop/motion/createRootList.ts';
import type { Styled } from '../records/stylesFile.ts';
import type { Size, Story, View } from '../views.ts';
import { copyPage } from './copyPage.ts';
import { createPointerWatch } from './createPointerWatch.ts';
import { hideIgnored, LEFT_OUT_CSS, scrolledAway, titleOf } from './leftOut.ts';
import { watchForLeftovers } from './leftovers.ts';
import { boxOf, ownerOf, readStyles } from './readStyles.ts';
import {
  mountsItself,
  onPlayed,
  playAgain,
  readStory,
  ready,
  send,
  setGlobals,
  unmount,
} from './storybook.ts';

export interface Names {
  /** Every component that has a file of its own. */
  components: string[];
  /** Those whose own stylesheets animate something. */
  animators: string[];
}

/** The attribute of an element that the browser would skip while it is out of view. */
const SHOWN = 'data-review-shown';

// Centring would put a story on half a pixel, depending on its size.
const CSS = `
  body, #storybook-root, .frame { margin: 0 !important }
  body, #storybook-root { padding: 0 !important; align-items: start !important }
  * { caret-color: transparent !important }
  [${SHOWN}] { content-visibility: visible !important; contain: content }
  ${LEFT_OUT_CSS}`;

/** What can start an animation without a change to the page's markup. */
const TRIGGERS = ['animationstart', 'transitionrun', 'focusin', 'focusout', 'change', 'toggle'];
const COMPOSITED = /^(transform|translate|rotate|scale|opacity|filter|backdropFilter)$/;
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

export class Stage {
  readonly #components: string[];
  readonly #roots = createRootList((root) => this.#observe(root));
  readonly #hold = createAnimationHold(this.#roots);
  readonly #watch: MotionWatch;
  readonly #hasLeftovers = watchForLeftovers();
  readonly #ownSheets = new Set(document.styleSheets);
  readonly #posed = new WeakMap<Element, string[]>();
  readonly #pointer = createPointerWatch();
  #view?: View;
  #isPlaying = false;
  #changes = 0;
  #busyUntil = 0;
  #settled: Element[] = [];

  static async open(names: Names): Promise<Stage> {
    await ready();
    return new Stage(names);
  }

  private constructor({ components, animators }: Names) {
    this.#components = components;
    this.#watch = createMotionWatch(animators, this.#roots);
    document.head.append(Object.assign(document.createElement('style'), { textContent: CSS }));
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

  /** `stylesheets` are the story's own. Those that only earlier stories have loaded are turned off. */
  async play(view: View, theme: string, stylesheets?: string[]): Promise<void> {
    const isAgain = view.id === this.#view?.id;
    this.#view = view;
    this.#pointer.forget();
    for (const hidden of this.#all(`[${LEFT_OUT}]`)) hidden.removeAttribute(LEFT_OUT);
    for (const sheet of document.styleSheets) {
      const { href } = sheet;
      if (stylesheets && href?.includes('/assets/') && !this.#ownSheets.has(sheet))
        sheet.disabled = !stylesheets.some((path) => href.endsWith(path));
    }
    this.#watch.forget(view.story.parameters.review?.ignoreAnimations);
    this.#isPlaying = true;
    setGlobals({ theme, ...view.globals, a11y: { manual: true } });
    const storyId = view.story.id;
    await (isAgain ? playAgain(storyId) : send('setCurrentStory', { storyId, viewMode: 'story' }));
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
    this.#settled = this.#all(`.frame :not([${LEFT_OUT}], [${LEFT_OUT}] *)`);
  }

  /**
   * Writes held poses into the elements' styles. Even a paused animation has a compositor layer,
   * whose pixels depend a little on how it moved before.
   */
  async flattenPoses(): Promise<void> {
    let hasChanged = false;
    for (const animation of this.#roots().flatMap((root) => root.getAnimations())) {
      const { effect, playState } = animation;
      if (!(effect instanceof KeyframeEffect) || !effect.target || effect.pseudoElement) continue;
      const moved = effect
        .getKeyframes()
        .flatMap(Object.keys)
        .filter((name) => COMPOSITED.test(name));
      if (playState !== 'paused' || moved.length === 0 || !effect.target.checkVisibility())
        continue;
      this.#posed.set(effect.target, [...(this.#posed.get(effect.target) ?? []), ...moved]);
      animation.commitStyles();
      animation.cancel();
      hasChanged = true;
    }
    if (hasChanged) await twoFrames();
  }

  /** Gives whether the story came through as it was, and need not be played again. */
  async switchTheme(theme: string, axe: boolean): Promise<boolean> {
    await send('updateGlobals', { globals: { theme, a11y: { manual: !axe } } });
    return !mountsItself() && this.#settled.every(({ isConnected }) => isConnected);
  }

  /** The part of the page to look at, and how far the story's frame reaches into it. */
  measure(): { page: Box; frame: Size; fitsViewport: boolean } {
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
    const { right = 0, bottom = 0 } =
      document.querySelector('.frame')?.getBoundingClientRect() ?? {};
    const within = (edge: number, most: number): number =>
      Math.max(1, Math.min(Math.ceil(edge), most));
    const frame = {
      width: within(right + scrollX - page.x, page.width),
      height: within(bottom + scrollY - page.y, page.height),
    };
    return { page, frame, fitsViewport: page.width <= innerWidth && page.height <= innerHeight };
  }

  isMoving(): boolean {
    return this.#roots()
      .flatMap((root) => root.getAnimations())
      .some(({ playState, timeline }) => playState === 'running' && timeline === document.timeline);
  }

  movers(mark?: boolean): Mover[] {
    return this.#watch.movers(mark);
  }

  /** The selectors that matched something to ignore, and what is scrolled out of view. */
  leftOut(): { ignored: string[]; scrolled: string[] } {
    return { ignored: this.#hideIgnored(), scrolled: scrolledAway(this.#all('*')) };
  }

  styles(): Promise<Styled[] | undefined> {
    return readStyles({ roots: this.#roots(), components: this.#components, posed: this.#posed });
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
    const owner = ownerOf(element, this.#components);
    return `${titleOf(element)}${owner ? ` in ${owner}` : ''}`;
  }

  copy(): Promise<string> {
    return copyPage();
  }

  /** Unmounts the story, and gives whether the page is fit for the next. */
  async leave(): Promise<boolean> {
    await unmount();
    return !(await this.#hasLeftovers());
  }
}
