// The pictures of a report. They are SVG, which can crop and mark one copy of each with no script.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Box } from '../motion/createMotionWatch.ts';
import { filesOf, THEMES, type Theme } from '../baselines.ts';
import type { Occurrence } from '../causes/Cause.ts';
import { sizeOf } from '../compare.ts';
import { h, Html, type Piece } from './Html.ts';

type Side = 'before' | 'after' | 'difference';

const MOST_MARKS = 40;

/** The first picture that shows a change. */
export function pictureOf({ id, files }: Occurrence): { file: string; theme: Theme } | undefined {
  return THEMES.map((theme) => ({ theme, file: filesOf(id)[theme] }))
    .toSorted((a, b) => files.indexOf(a.file) - files.indexOf(b.file))
    .find(({ file }) => files.includes(file));
}

/** A piece of the picture around `marks`, small enough to see a few pixels' change in. */
function closeUp(marks: Box[], [width, height]: number[]): Box {
  const whole = { x: 0, y: 0, width: width ?? 0, height: height ?? 0 };
  if (marks.length === 0) return whole;
  const along = (
    start: 'x' | 'y',
    size: 'width' | 'height',
    least: number,
    most: number,
  ): [number, number] => {
    const from = Math.min(...marks.map((box) => box[start])) - 16;
    const to = Math.max(...marks.map((box) => box[start] + box[size])) + 16;
    const length = Math.min(Math.max(to - from, least), most, whole[size]);
    const wanted = to - from > length ? from : (from + to - length) / 2;
    return [Math.round(Math.max(0, Math.min(wanted, whole[size] - length))), length];
  };
  const [y, down] = along('y', 'height', 100, 420);
  // A wide strip would be shrunk until its text is too small to read.
  const [x, across] = along('x', 'width', 160, Math.min(down * 2.2, 420));
  return { x, y, width: across, height: down };
}

/** Draws the pictures in the folder `dir`, and keeps count of those that the page has to hold. */
export class Album {
  readonly #dir: string;
  readonly #used = new Map<string, number>();

  constructor(dir: string) {
    this.#dir = dir;
  }

  #size(side: Side, file: string): [number, number] | undefined {
    const path = join(this.#dir, side, file);
    return existsSync(path) ? sizeOf(path) : undefined;
  }

  #draw(
    story: Occurrence,
    side: Side,
    theme: Theme,
    { crop, scale }: { crop?: Box; scale?: number } = {},
  ): Piece {
    const file = filesOf(story.id)[theme];
    const size = this.#size(side, file);
    if (!size) return false;
    const path = join(side, file);
    if (!this.#used.has(path)) this.#used.set(path, this.#used.size);
    const { x, y, width, height } = crop ?? { x: 0, y: 0, width: size[0], height: size[1] };
    const marks = side === 'difference' || scale ? [] : (story.marks?.[theme]?.[side] ?? []);
    const outlines = marks
      // Close up, the outlines of its neighbours would hide an element's edge.
      .slice(0, crop ? 1 : MOST_MARKS)
      .map(
        (box) =>
          h`<rect x="${box.x - 6}" y="${box.y - 6}" width="${box.width + 12}" height="${box.height + 12}" rx="3"/>`,
      );
    return h`<svg role="img" aria-label="${story.title}: ${side}, ${theme}" viewBox="${x} ${y} ${width} ${height}" width="${width * (scale ?? 1)}" height="${height * (scale ?? 1)}"><use href="#picture-${this.#used.get(path)}"/>${outlines}</svg>`;
  }

  /** The whole of both sides of a picture. */
  #extent(file: string): number[] {
    const sizes = (['before', 'after'] as const).map((side) => this.#size(side, file) ?? [0, 0]);
    return [0, 1].map((axis) => Math.max(...sizes.map((size) => size[axis] ?? 0)));
  }

  /** Before and after, close to the first element that has changed. */
  glance(story: Occurrence): Piece {
    const { file, theme } = pictureOf(story) ?? {};
    if (!file || !theme) return false;
    const { before = [], after = [] } = story.marks?.[theme] ?? {};
    const crop = closeUp([...before.slice(0, 1), ...after.slice(0, 1)], this.#extent(file));
    const figures = (['before', 'after'] as const).map((side, index) => {
      const colour = story.colours?.[index];
      const swatch =
        colour &&
        /^[\w#(). ,%/-]+$/.test(colour) &&
        h`<span class="swatch" style="background: ${colour}"></span>`;
      const picture = this.#draw(story, side, theme, { crop });
      return (
        picture &&
        h`<figure><figcaption>${swatch}<b>${index ? 'After' : 'Before'}</b></figcaption>${picture}</figure>`
      );
    });
    return h`<div class="screens glance">${figures}</div>`;
  }

  /** Before, after and difference in each theme, and a slider. A change that is in no picture has none. */
  screenshots(story: Occurrence): Piece {
    const { file, theme: first } = pictureOf(story) ?? {};
    if (!file || !first) return false;
    const groups = THEMES.map((theme) => {
      const figures = (['before', 'after', 'difference'] as const).map((side) => {
        const picture = this.#draw(story, side, theme);
        return picture && h`<figure><figcaption>${side}, ${theme}</figcaption>${picture}</figure>`;
      });
      return h`<div class="theme">${figures}</div>`;
    });
    const [width = 0, height = 0] = this.#extent(file);
    const large = (['before', 'after'] as const).map((side) =>
      this.#draw(story, side, first, { crop: { x: 0, y: 0, width, height }, scale: 2 }),
    );
    const slider = h`<details class="closely"><summary>Look closely</summary>
      <label>Before <input type="range" aria-label="Where before ends and after begins"> After</label><div tabindex="0">${large}</div></details>`;
    return [h`<div class="stills">${groups}</div>`, large.every(Boolean) && slider];
  }

  /** The size of `contents`, near enough, without reading a picture. */
  bytes(): number {
    const sizes = [...this.#used.keys()].map((path) => statSync(join(this.#dir, path)).size);
    return sizes.reduce((sum, size) => sum + (size * 4) / 3, 0);
  }

  /** Every picture that was drawn, once. */
  contents(): Html {
    const images = [...this.#used].map(([path, number]) => {
      const file = join(this.#dir, path);
      const [width, height] = sizeOf(file);
      return h`<image id="picture-${number}" width="${width}" height="${height}" href="data:image/png;base64,${new Html(readFileSync(file, 'base64'))}"/>`;
    });
    return h`<svg aria-hidden="true" style="position: absolute; width: 0; height: 0; outline: 0"><defs>${images}</defs></svg>`;
  }
}
