import { describeMotion, type Part } from '../../review/src/motion/Motion.ts';
import { refuse } from './Drawing';

/** So long that keyframes which all but touch can be told apart. */
const LENGTH = 1e6;
/** Between two keyframes. It follows up to half as many turns. */
const STEPS = 48;

/** A zero may be read as `1e-11`, and then cycles that are the same would seem to differ. */
const withoutDust = (value: string): string => value.replace(/-?[\d.]+e-\d+/g, '0');

/**
 * An animation's keyframes, with the values that the element really takes at each. Browsers report
 * them each in its own way: with other units, with a `var()` left in, or with no value at all.
 */
function sampled(
  animation: Animation,
  effect: KeyframeEffect,
  style: CSSStyleDeclaration,
): ComputedKeyframe[] {
  const given = effect.getKeyframes();
  const other = given
    .flatMap(Object.keys)
    .find((key) => !/^(offset|computedOffset|easing|composite|opacity|transform)$/.test(key));
  if (other) refuse(`an animation of ${other}`);
  effect.updateTiming({ delay: 0, duration: LENGTH, iterations: 1, fill: 'both' });
  animation.pause();

  function angleAt(offset: number): number {
    animation.currentTime = offset * LENGTH;
    const { a, b } = new DOMMatrix(style.transform);
    return (Math.atan2(b, a) * 180) / Math.PI;
  }
  // A matrix forgets whole turns, so they are counted on the way.
  const isTurning = Math.abs(angleAt(0.137) - angleAt(0.291)) > 0.01;
  let [reached, angle] = [0, angleAt(0)];
  function turnTo(offset: number): string {
    for (let step = 1; step <= STEPS; step++) {
      const now = angleAt(reached + ((offset - reached) * step) / STEPS);
      // A step of just half a turn counts as clockwise.
      angle = now + 360 * Math.round((angle - now + 0.01) / 360);
    }
    reached = offset;
    return `rotate(${Number(angle.toFixed(2)) || 0}deg)`;
  }

  const offsets = [...new Set([0, ...given.map(({ computedOffset }) => computedOffset), 1])];
  const values = offsets.map((offset) => {
    animation.currentTime = offset * LENGTH;
    return {
      opacity: withoutDust(style.opacity),
      transform: isTurning ? turnTo(offset) : withoutDust(style.transform),
    };
  });
  const moving = (['opacity', 'transform'] as const).filter((name) =>
    values.some((value) => value[name] !== values[0]?.[name]),
  );
  return offsets.map((offset, index) => ({
    offset,
    computedOffset: offset,
    composite: 'auto',
    easing:
      given.findLast(({ computedOffset }) => computedOffset === offset)?.easing ??
      style.animationTimingFunction,
    ...Object.fromEntries(moving.map((name) => [name, values[index]?.[name]])),
  }));
}

/** Browsers round a short cycle each in its own way, which over a long delay adds up to a lag that is none. */
function withoutDrift(part: Part): Part {
  const { delayMs, cycleMs } = part;
  return Math.min(delayMs, cycleMs - delayMs) < 0.5 ? { ...part, delayMs: 0 } : part;
}

/** Each element's animations, in terms of one cycle. They are then taken off it, and one that was paused leaves its pose. */
export function takeMotion(root: HTMLElement): Map<Element, Part[]> {
  const animations = root.getAnimations({ subtree: true });
  const parts = new Map<Element, Part[]>();
  for (const animation of animations) {
    const { effect, playState } = animation;
    if (!(effect instanceof KeyframeEffect) || !effect.target) continue;
    if (playState === 'paused') {
      animation.commitStyles();
      continue;
    }
    const timing = effect.getComputedTiming();
    if (timing.iterations !== Infinity || timing.direction !== 'normal')
      refuse('an animation that does not simply repeat');
    const keyframes = sampled(animation, effect, getComputedStyle(effect.target));
    const own = describeMotion({
      name: '',
      tracks: [{ part: 1, paused: false, timing, keyframes }],
    }).parts;
    parts.set(effect.target, [
      ...(parts.get(effect.target) ?? []),
      ...own.filter(({ moves }) => moves).map(withoutDrift),
    ]);
  }
  for (const animation of animations) animation.cancel();
  return parts;
}
