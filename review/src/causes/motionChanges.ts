import { isDeepStrictEqual as isSame } from 'node:util';
import { degrees, type Motion, type Part } from '../motion/Motion.ts';

export interface MotionChange {
  /** The component. */
  name: string;
  /** Such as "one cycle 800 ms → 900 ms". */
  words: string;
  /** Whether this is the change in how long a whole cycle takes. */
  isDuration?: boolean;
  before?: Motion;
  after?: Motion;
}

const ms = (value: number): string => `${Number(value.toFixed(1))} ms`;

function arrow(what: string, before: unknown, after: unknown): string[] {
  return before === after ? [] : [`${what} ${String(before)} → ${String(after)}`.trim()];
}

/** Whether each part of one has its like in the other, so that the two can be compared part by part. */
export function haveSameParts(a: Motion, b: Motion): boolean {
  const outline = ({ parts }: Motion): unknown =>
    parts.map(({ part, inside, pseudo }) => [part, inside, pseudo]);
  return isSame(outline(a), outline(b));
}

/** For a part that only turns. */
function wayRound({ keyframes: [from, to, more], moves, direction }: Part): string | undefined {
  const angle = degrees(to?.[moves]) - degrees(from?.[moves]);
  if (more || !angle || direction.startsWith('alternate')) return undefined;
  return angle > 0 === (direction === 'normal') ? 'clockwise' : 'anticlockwise';
}

function easingChanges({ easing: before }: Part, { easing: after }: Part): string[] {
  const at = (easing: Part['easing'], index: number): string | undefined =>
    typeof easing === 'string' ? easing : easing[index];
  const length = Math.max([before].flat().length, [after].flat().length);
  return Array.from({ length }, (_, index) =>
    arrow('easing', at(before, index) ?? 'none', at(after, index) ?? 'none'),
  ).flat();
}

function keyframeChanges(before: Part, after: Part): string[] {
  if (before.moves !== after.moves) return arrow('animates', before.moves, after.moves);
  if (before.keyframes.length !== after.keyframes.length)
    return arrow('keyframes', before.keyframes.length, after.keyframes.length);
  return before.keyframes.flatMap(({ at, ...values }, index) => {
    const now = after.keyframes[index];
    return [
      ...arrow('keyframe at', at, now?.at),
      ...Object.entries(values).flatMap(([property, value]) =>
        arrow(`${property} at ${at}:`, value, now?.[property]),
      ),
    ];
  });
}

/** A list for each aspect. A time that only grew with the whole cycle, by `scale`, is not named. */
function partChanges(before: Part, after: Part, scale: number): string[][] {
  const time = (what: string, was: number, is: number): string[] =>
    Math.abs(was * scale - is) < 0.2 && scale !== 1 ? [] : arrow(what, ms(was), ms(is));
  const [was, is] = [wayRound(before), wayRound(after)];
  // A lead is recorded as a lag of nearly a cycle.
  const lead = ({ cycleMs, delayMs }: Part): number => cycleMs - delayMs;
  const hasSameLead = scale !== 1 && Math.abs(lead(before) - lead(after)) < 0.2;
  const hasTurned = was && is && was !== is;
  return [
    time('the cycle of a part', before.cycleMs, after.cycleMs),
    hasSameLead ? [] : time('delay', before.delayMs, after.delayMs),
    hasTurned ? arrow('turns', was, is) : arrow('direction', before.direction, after.direction),
    hasTurned ? [] : keyframeChanges(before, after),
    easingChanges(before, after),
    arrow('overall easing', before.overallEasing ?? 'linear', after.overallEasing ?? 'linear'),
    arrow('repeats', before.repeats, after.repeats),
    arrow('fill', before.fill ?? 'none', after.fill ?? 'none'),
  ];
}

function stateOf({ heldAt, parts }: Motion): string {
  if (heldAt !== undefined) return `held at ${heldAt}`;
  return parts.some(({ paused }) => paused) ? 'paused' : 'running';
}

/** Everything that differs, apart from the length of the whole cycle. */
function inWords(before: Motion, after: Motion): string[] {
  const state = arrow('', stateOf(before), stateOf(after));
  if (!haveSameParts(before, after)) {
    const [count = 'its moving parts are arranged differently'] = arrow(
      'moving parts',
      before.parts.length,
      after.parts.length,
    );
    return [...state, count];
  }
  const byPart = before.parts.map((part, index) =>
    partChanges(part, after.parts[index] ?? part, after.cycleMs / before.cycleMs),
  );
  // One edit often reaches several parts, so each aspect is named once.
  const aspects = (byPart[0] ?? []).flatMap((_, aspect) => {
    const [first, ...others] = new Set(byPart.flatMap((part) => part[aspect] ?? []));
    return others.length > 0 ? `${first} (and ${others.length} more like it)` : (first ?? []);
  });
  return [...state, ...aspects];
}

function differences(before: Motion, after: Motion): Pick<MotionChange, 'words' | 'isDuration'>[] {
  const duration = arrow('one cycle', ms(before.cycleMs), ms(after.cycleMs));
  const found = [
    ...duration.map((words) => ({ words, isDuration: true })),
    ...inWords(before, after).map((words) => ({ words })),
  ];
  return found.length > 0 || isSame(before, after)
    ? found
    : [{ words: 'moves a little differently' }];
}

/** Those in `some` that are left once each in `others` has taken away one like it. */
function without(some: Motion[], others: Motion[]): Motion[] {
  const left = [...some];
  for (const other of others) {
    const index = left.findIndex((one) => isSame(one, other));
    if (index >= 0) left.splice(index, 1);
  }
  return left;
}

function changesOf(name: string, before: Motion[], after: Motion[]): MotionChange[] {
  const [gone, come] = [without(before, after), without(after, before)];
  // Where all have changed they pair up in order, even if one has become what another was.
  const isShift =
    before.length === after.length && before.every((one, at) => !isSame(one, after[at]));
  const [was, is] = isShift ? [before, after] : [gone, come];
  return Array.from({ length: Math.max(was.length, is.length) }, (_, index) => {
    const [from, to] = [was[index], is[index]];
    const both = { name, before: from, after: to };
    if (from && to) return differences(from, to).map((one) => ({ ...both, ...one }));
    const counts =
      before.length > 0 && after.length > 0
        ? arrow('how many move', before.length, after.length)
        : [to ? 'starts to move' : 'no longer moves'];
    return counts.map((words) => ({ ...both, words }));
  }).flat();
}

/** `before`, in which each component that is gone has the name of a new one that moves alike. */
function withNewNames(before: Motion[], after: Motion[]): Motion[] {
  const onlyIn = (some: Motion[], others: Motion[]): string[] =>
    [...new Set(some.map(({ name }) => name))].filter(
      (name) => !others.some((one) => one.name === name),
    );
  const [gone, come] = [onlyIn(before, after), onlyIn(after, before)];
  const motionsOf = (all: Motion[], name: string): Motion[] =>
    all.filter((one) => one.name === name).map((one) => ({ ...one, name: '' }));
  const names = new Map<string, string>();
  for (const old of gone) {
    const now = come.find(
      (name) =>
        ![...names.values()].includes(name) &&
        isSame(motionsOf(before, old), motionsOf(after, name)),
    );
    if (now) names.set(old, now);
  }
  return before.map((one) => ({ ...one, name: names.get(one.name) ?? one.name }));
}

/** What differs between two records of a story. It is empty only if nothing does, but for names. */
export function motionChanges(approved: Motion[], after: Motion[]): MotionChange[] {
  const before = withNewNames(approved, after);
  if (isSame(before, after)) return [];
  const names = new Set([...before, ...after].map(({ name }) => name));
  const changes = [...names].flatMap((name) => {
    const own = (all: Motion[]): Motion[] => all.filter((one) => one.name === name);
    return changesOf(name, own(before), own(after));
  });
  return changes.length > 0
    ? changes
    : [{ name: 'Page', words: 'the same things move, in another order' }];
}
