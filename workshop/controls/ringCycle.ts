import { toNumber } from './fields';
import type { Args } from '../messages';

export type Spline = [x1: number, y1: number, x2: number, y2: number];

export function parseSpline(text: unknown): Spline | undefined {
  const [x1 = -1, y1 = -1, x2 = -1, y2 = -1, extra] = String(text)
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const spline: Spline = [x1, y1, x2, y2];
  return extra === undefined && spline.every((point) => point >= 0 && point <= 1)
    ? spline
    : undefined;
}

function ease([x1, y1, x2, y2]: Spline, x: number): number {
  const at = (t: number, a: number, b: number): number =>
    3 * (1 - t) * t * ((1 - t) * a + t * b) + t ** 3;
  let t = 0.5;
  for (let step = 0.25; step > 1e-5; step /= 2) t += at(t, x1, x2) < x ? step : -step;
  return at(t, y1, y2);
}

/** The first ring's radius and opacity at a phase. The second ring is the same half a cycle later. */
export function ringAt(
  args: Args,
  defaults: Args,
  phase: number,
): { radius: number; opacity: number } {
  const number = (prop: string): number => Number(args[prop] ?? defaults[prop]);
  const spline = (prop: string): Spline =>
    parseSpline(args[prop]) ?? parseSpline(defaults[prop]) ?? [0, 0, 1, 1];
  function swing(at: number, from: string, to: string): number {
    const half = (((at % 1) + 1) % 1) * 2;
    const progress =
      half < 1 ? ease(spline('keySplinesOut'), half) : 1 - ease(spline('keySplinesIn'), half - 1);
    return number(from) + (number(to) - number(from)) * progress;
  }
  const cycle = toNumber(args.duration) || toNumber(defaults.duration);
  const lag = Number(toNumber(args.opacityAnimationDelay)) / Number(cycle);
  return {
    radius: swing(phase, 'ringsRadiusMin', 'ringsRadiusMax'),
    opacity: swing(
      phase - (Number.isFinite(lag) ? lag : 0.35),
      'ringsOpacityMax',
      'ringsOpacityMin',
    ),
  };
}
