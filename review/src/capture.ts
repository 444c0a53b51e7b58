import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { globSync } from 'tinyglobby';
import type { Box, Mover } from './motion/createMotionWatch.ts';
import { describeMotion } from './motion/Motion.ts';
import { serve } from './storybook/serve.ts';
import { filesOf, stylesOf } from './baselines.ts';
import { StoryPage, type Settings, type ViewSnapshot } from './StoryPage.ts';
import { writeMotion } from './records/motionFile.ts';
import { isSamePicture, originOf, type Point } from './records/pictureFile.ts';
import { writeStyles, type Styled } from './records/stylesFile.ts';
import type { Renderer } from './openRenderer.ts';
import { createProgress } from './progress.ts';
import { config } from './project.ts';
import { readBuild, type Build } from './storybook/readBuild.ts';
import { viewsOf, type View } from './views.ts';

/** A story, and a sentence about it. */
export interface StoryNote {
  id: string;
  reason: string;
  /** Whether it is about an address that did not load. */
  isAddress?: boolean;
}

export interface Captured {
  broken: StoryNote[];
  /** What is in no picture. */
  leftOut: StoryNote[];
  /** For each story, the files that are compared. */
  files: Record<string, string[]>;
  /** Where things move, for each view that was taken. */
  places: Record<string, Pick<Mover, 'name' | 'box'>[]>;
}

interface Options extends Pick<Settings, 'axe' | 'isStabilityCheck'> {
  /**
   * The styles behind a picture are read unless the folder `pictures` has the same picture, and with
   * `styles`, its styles too. Without `known`, none are read.
   */
  known?: { pictures: string; styles?: boolean };
  /** For an earlier commit, whose stories cannot be mended. */
  mayBeBlank?: boolean;
}

/** More failures than this have a common cause, and playing them one by one would only take time. */
const MOST_RETRIED = 25;

const BLANK =
  'Its picture is blank. If it is meant to show nothing, give it the parameter `review: { blank: true }`.';

function lacksFont(characters: string[]): Error {
  return new Error(
    `No font can draw “${characters.slice(0, 6).join(' ')}”, so an edit to it would not show. Add a font that can to the setting \`fonts\`: see "Fonts" in the README of meanwhile-review.`,
  );
}

const from = ({ x, y }: Point, box: Box): Box => ({ ...box, x: box.x - x, y: box.y - y });

/** With boxes in the picture and not in the page, and with images and fonts by their source files. */
function forRecord(elements: Styled[], origin: Point, { assetAt }: Build): Styled[] {
  const named = (address: string): string => assetAt(address) ?? address;
  return elements.map(({ box, declarations, ...rest }) => ({
    ...rest,
    box: box && from(origin, box),
    declarations: declarations.map((one) => ({
      ...one,
      value: /^(src|poster|(xlink:)?href)$/.test(one.property)
        ? named(one.value)
        : one.value.replace(
            /url\(["']?([^"')]+)["']?\)/g,
            (whole, address: string) => assetAt(address) ?? whole,
          ),
    })),
  }));
}

function reasonOf(error: unknown): string {
  const message = stripVTControlCharacters(error instanceof Error ? error.message : String(error));
  if (message.includes('Execution context was destroyed'))
    return 'The story left its page, as by a link, a form or a reload. Prevent that in the story.';
  return message.replace(/^\w+\.evaluate: (Error: )?/, '').split(/\n\n|\n +at /)[0] ?? '';
}

/** Each once, by story. */
export const sortNotes = (remarks: StoryNote[]): StoryNote[] =>
  [...new Map(remarks.map((one) => [one.id + one.reason, one])).values()].toSorted(
    (a, b) => a.id.localeCompare(b.id) || a.reason.localeCompare(b.reason),
  );

/** A story to take. Its other views are known once it is loaded, and become jobs of their own. */
interface Job {
  id: string;
  view?: View;
}

const modeOf = ({ view }: Job): string => view?.id.split('@')[1] ?? '';

/** Several loops can share it. Each finishes a group before it starts another, so that a page loads few files of stories. */
class Queue<Item> {
  readonly #waiting = new Map<string, Item[]>();
  readonly #started: Item[][] = [];

  add(group: string, item: Item): void {
    this.#waiting.set(group, [...(this.#waiting.get(group) ?? []), item]);
  }

  #nextGroup(): Item[] | undefined {
    for (const [name, items] of this.#waiting) {
      this.#waiting.delete(name);
      this.#started.push(items);
      return items;
    }
    return this.#started.findLast((items) => items.length > 0);
  }

  *[Symbol.iterator](): Generator<Item> {
    for (let items = this.#nextGroup(); items; items = this.#nextGroup())
      while (items.length > 0) yield* items.splice(0, 1);
  }
}

/** Writes the files of each story into `target`. In a stability check, each has a new page to itself. */
export async function capture(
  { browser, workers }: Renderer,
  storybook: string,
  ids: string[],
  target: string,
  { known, mayBeBlank, ...options }: Options = {},
): Promise<Captured> {
  mkdirSync(target, { recursive: true });
  const taken: Captured = { broken: [], leftOut: [], files: {}, places: {} };
  if (ids.length === 0) return taken;
  // A change to these retakes no story, which is only safe if no story gets them.
  const hidden = globSync(config.unusedOutput, { cwd: storybook, dot: true });
  await using server = await serve(storybook, { hidden });
  /** For each picture that has not changed, the known file. With the same bytes, later steps need not read its pixels. */
  const unchanged = new WeakMap<Buffer, Buffer>();
  const build = readBuild(storybook);
  const settings: Settings = {
    ...options,
    build,
    wantsStyles(view, theme, picture) {
      if (!known) return false;
      const file = join(known.pictures, filesOf(view.id)[theme]);
      const before = existsSync(file) && readFileSync(file);
      if (!before || !isSamePicture(before, picture, view.story.parameters.chromatic)) return true;
      unchanged.set(picture, before);
      return !!known.styles && !existsSync(stylesOf(file));
    },
  };

  function save(view: View, shot: ViewSnapshot): void {
    const { screenshots, movers, tree, ignored, unseen, failed, missingGlyphs } = shot;
    const { id, parameters } = view.story;
    const files = (taken.files[id] ??= []);
    if (screenshots.length === 0) return;
    const isMeant = mayBeBlank || parameters.review?.blank || ignored.length > 0;
    const isBlank = !isMeant && screenshots.some((still) => still.isBlank);
    if (isBlank && config.strict) throw new Error(BLANK);
    if (missingGlyphs.length > 0 && !mayBeBlank) throw lacksFont(missingGlyphs);

    const names = filesOf(view.id);
    for (const { theme, picture, styles } of screenshots) {
      writeFileSync(join(target, names[theme]), unchanged.get(picture) ?? picture);
      if (styles)
        writeFileSync(
          join(target, stylesOf(names[theme])),
          writeStyles(forRecord(styles, originOf(picture), build)),
        );
    }
    writeFileSync(join(target, names.motion), writeMotion(movers.map(describeMotion)));
    writeFileSync(join(target, names.tree), `${tree || '# Nothing to read.'}\n`);
    files.push(...screenshots.map(({ theme }) => names[theme]), names.motion, names.tree);
    const origin = originOf(screenshots.at(-1)?.picture ?? Buffer.of());
    taken.places[view.id] = movers.map(({ name, box }) => ({ name, box: from(origin, box) }));
    const reasons = [
      ...ignored.map((selector) => `what matches ${selector}`),
      ...unseen,
      ...(isBlank ? ['nothing is painted, so its picture is blank'] : []),
    ];
    taken.leftOut.push(
      ...reasons.map((reason) => ({ id, reason })),
      ...failed.map((reason) => ({ id, reason, isAddress: true })),
    );
  }

  const queue = new Queue<Job>();
  const add = (job: Job): void => queue.add(build.fileOf(job.id) + modeOf(job), job);
  for (const id of ids) add({ id });
  const showProgress = createProgress(ids.length);

  async function plan(storyPage: StoryPage, id: string): Promise<View | undefined> {
    const views = viewsOf(await storyPage.read(id), config.modes);
    if (views.every(({ themes }) => themes.length === 0)) {
      taken.leftOut.push({ id, reason: 'the whole story, as its `chromatic` parameter asks' });
      taken.files[id] = [];
      // Teams leave out the very stories that are flaky, so those are only played to be tested.
      if (!config.strict && !options.axe) return undefined;
    }
    for (const view of views.slice(1)) add({ id, view });
    return views[0];
  }

  async function work(isAlone = options.isStabilityCheck): Promise<void> {
    let storyPage: StoryPage | undefined;
    for (const job of queue) {
      if (!storyPage?.canShow(job.id) || isAlone) {
        await storyPage?.[Symbol.asyncDispose]();
        storyPage = await StoryPage.open(browser, server.url, settings);
      }
      try {
        const view = job.view ?? (await plan(storyPage, job.id));
        if (view) save(view, await storyPage.snapshot(view));
      } catch (error) {
        const mode = job.view ? `In the mode ${modeOf(job)}: ` : '';
        if (!taken.broken.some(({ id }) => id === job.id))
          taken.broken.push({ id: job.id, reason: mode + reasonOf(error) });
      }
      if (!job.view) showProgress(job.id);
    }
    await storyPage?.[Symbol.asyncDispose]();
  }

  /** A play function that does not wait for a render can lose its race while other pages keep the machine busy. */
  async function retryAlone(): Promise<void> {
    const failures = taken.broken.splice(0);
    for (const { id } of failures) {
      taken.files[id] = [];
      add({ id });
    }
    await work(true);
    for (const { id, reason } of failures)
      if (!taken.broken.some((one) => one.id === id))
        console.log(
          `${id} failed once, and passed when it was played alone. The failure: ${reason}`,
        );
  }

  const started = performance.now();
  await Promise.all(Array.from({ length: workers }, () => work()));
  if (!config.strict && taken.broken.length <= MOST_RETRIED) await retryAlone();
  const seconds = (performance.now() - started) / 1000;
  console.log(
    `Rendered in ${seconds.toFixed(1)} s: ${(seconds / ids.length).toFixed(2)} s a story.`,
  );
  return { ...taken, broken: sortNotes(taken.broken), leftOut: sortNotes(taken.leftOut) };
}
