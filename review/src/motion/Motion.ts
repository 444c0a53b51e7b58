import type { Mover, Track } from './createMotionWatch.ts';

/** Where in the cycle, such as `50%`, and each property's value there. */
export type Frame = Record<string, string> & { at: string };

/** One animation, in terms of the cycle that a person sees. */
export interface Part {
  part: number;
  inside?: number;
  pseudo?: string;
  moves: string;
  cycleMs: number;
  /** For what is under way at the first frame, how far it lags: less than one cycle. */
  delayMs: number;
  repeats: number | 'forever';
  fill?: FillMode;
  paused?: true;
  direction: PlaybackDirection;
  /** From each keyframe to the next. It is a list only if they differ. */
  easing: string | string[];
  /** Over all the keyframes together, which only a script can ask for. */
  overallEasing?: string;
  keyframes: Frame[];
}

/** How one component moves. */
export interface Motion {
  name: string;
  /** The longest cycle of its parts. */
  cycleMs: number;
  /** The `phase` at which it stands. */
  heldAt?: number;
  parts: Part[];
}

interface Pose {
  offset: number;
  easing: string;
  values: Record<string, string>;
}

const round = (value: number, digits: number): number => Number(value.toFixed(digits)) || 0;

function posesOf({ keyframes }: Track): Pose[] {
  return keyframes.map(({ computedOffset, easing, offset: _, composite: __, ...values }) => ({
    offset: computedOffset,
    easing,
    values: Object.fromEntries(
      Object.keys(values)
        .toSorted()
        .map((property) => [property, String(values[property])]),
    ),
  }));
}

/** The degrees of a value that is a plain rotation. */
export function degrees(value: string = ''): number {
  return value === 'none' ? 0 : Number(/^(?:rotate\()?(-?[\d.]+)deg\)?$/.exec(value)?.[1]);
}

/** The easing of each of several turns, if it is the same for all: `steps(8)` for four turns in 32 steps. */
function easingOfEach(turns: number, easing: string): string | undefined {
  if (easing === 'linear') return easing;
  // Approved baselines have a single turn in steps with its keyframes as they were written.
  if (turns === 1) return undefined;
  const [, count, side = ''] = /^steps\((\d+)(, (?:jump-)?start)?\)$/.exec(easing) ?? [];
  const steps = Number(count) / turns;
  return Number.isInteger(steps) ? `steps(${steps}${side})` : undefined;
}

/** Ten even turns are one turn, ten times. */
function asTurns([from, to, more]: Pose[]): [cycles: number, poses: Pose[]] | undefined {
  if (!from || !to || more) return undefined;
  const [property = '', other] = Object.keys(to.values);
  const turns = (degrees(to.values[property]) - degrees(from.values[property])) / 360;
  if (other || !turns || !Number.isInteger(turns)) return undefined;
  const easing = easingOfEach(Math.abs(turns), from.easing);
  if (!easing) return undefined;
  const at = (pose: Pose, turn: number): Pose => {
    const angle = `${degrees(from.values[property]) + turn * 360}deg`;
    return {
      ...pose,
      easing,
      values: { [property]: property === 'rotate' ? angle : `rotate(${angle})` },
    };
  };
  return [Math.abs(turns), [at(from, 0), at(to, Math.sign(turns))]];
}

/** Keyframes that say the same thing ten times are the first tenth, ten times. */
function asRepeats(poses: Pose[]): [cycles: number, poses: Pose[]] {
  const steps = poses.length - 1;
  for (let length = 2; length <= steps / 2; length++) {
    const cycles = steps / length;
    const repeats = (pose: Pose, index: number): boolean => {
      const first = poses[index % length] ?? pose;
      return (
        Math.abs(pose.offset - first.offset - Math.floor(index / length) / cycles) < 1e-6 &&
        JSON.stringify(pose.values) === JSON.stringify(first.values) &&
        (pose.easing === first.easing || index === steps)
      );
    };
    if (Number.isInteger(cycles) && poses.every(repeats)) {
      const first = poses.slice(0, length + 1);
      return [cycles, first.map((pose) => ({ ...pose, offset: pose.offset * cycles }))];
    }
  }
  return [1, poses];
}

/** An iteration may hold many cycles, to wake the main thread less. One that alternates holds half. */
function oneCycle(track: Track): { ms: number; poses: Pose[] } {
  const { duration, iterations, direction, easing } = track.timing;
  const all = posesOf(track);
  if (direction?.startsWith('alternate')) return { ms: 2 * Number(duration), poses: all };
  const [cycles, poses] =
    iterations === Infinity && easing === 'linear' ? (asTurns(all) ?? asRepeats(all)) : [1, all];
  return { ms: Number(duration) / cycles, poses };
}

function describePart(track: Track, heldMs: number | undefined): Part {
  const { delay = 0, iterations = 1, direction = 'normal', easing, fill } = track.timing;
  const { ms, poses } = oneCycle(track);
  const isEndless = iterations === Infinity;
  const own = delay + (delay < 0 ? (heldMs ?? 0) : 0);
  const lag = isEndless && delay < 0 && ms ? own - Math.floor((own + 0.05) / ms) * ms : own;
  const easings = poses.slice(0, -1).map((pose) => pose.easing);
  return {
    part: track.part,
    inside: track.inside,
    pseudo: track.pseudo,
    moves: [...new Set(poses.flatMap(({ values }) => Object.keys(values)))].toSorted().join(', '),
    cycleMs: round(ms, 3),
    delayMs: round(lag, 1),
    repeats: isEndless ? 'forever' : iterations,
    fill: fill === 'none' ? undefined : fill,
    paused: track.paused && heldMs === undefined ? true : undefined,
    direction,
    easing: new Set(easings).size > 1 ? easings : (easings[0] ?? 'linear'),
    overallEasing: easing === 'linear' ? undefined : easing,
    keyframes: poses.map(({ offset, values }) => ({ at: `${round(offset * 100, 3)}%`, ...values })),
  };
}

export function describeMotion({ name, phase, tracks }: Omit<Mover, 'box'>): Motion {
  const endless = tracks.filter(({ timing }) => timing.iterations === Infinity);
  const ms = Math.max(...(endless.length > 0 ? endless : tracks).map((one) => oneCycle(one).ms));
  // A phase is a delay on every part. It is taken out, so that a filmstrip is one motion.
  const heldAt = tracks.every(({ paused }) => paused) ? phase : undefined;
  const motion: Motion = {
    name,
    cycleMs: round(ms, 3),
    heldAt: heldAt && round(heldAt, 3),
    parts: tracks.map((track) => describePart(track, heldAt && heldAt * ms)),
  };
  // Without what is `undefined`, as it would be read from a file.
  return JSON.parse(JSON.stringify(motion));
}
