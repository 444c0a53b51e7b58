import type { Part } from '../../review/src/motion/Motion.ts';

// An indicator as shapes and keyframes, which every format is written from. Lengths are px from its
// top left corner.

/** Red, green, blue and alpha, each from 0 to 1. */
export type Rgba = [number, number, number, number];

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
  radius: number;
}

export interface Shape {
  outline:
    | ({ kind: 'rectangle' } & Rectangle)
    | { kind: 'circle'; x: number; y: number; radius: number }
    | { kind: 'line'; points: [number, number][] };
  /** From the outline's own units. */
  place: Pose;
  opacity: number;
  fill?: Rgba;
  stroke?: { colour: Rgba; width: number; cap: string; dashes: number[] };
}

/** A move, then a turn in degrees, then a scale, as CSS would list them. */
export interface Pose {
  x: number;
  y: number;
  angle: number;
  scaleX: number;
  scaleY: number;
}

export const STILL: Pose = { x: 0, y: 0, angle: 0, scaleX: 1, scaleY: 1 };

export const isStill = ({ x, y, angle, scaleX, scaleY }: Pose): boolean =>
  [x, y, angle, scaleX - 1, scaleY - 1].every((value) => Math.abs(value) < 5e-5);

/** The control points of a cubic Bézier easing. */
export type Easing = [number, number, number, number];

export interface Timeline<Value> extends Pick<Part, 'cycleMs' | 'delayMs'> {
  /** `at` is from 0 to 1, and `easing` leads to the next. */
  keyframes: { at: number; value: Value; easing: Easing }[];
}

export interface Group {
  /** What it turns and scales about. */
  origin: [number, number];
  /** These two are how it stands when it may not move. */
  pose: Pose;
  opacity: number;
  poses?: Timeline<Pose>;
  opacities?: Timeline<number>;
  clip?: Rectangle;
  children: (Group | Shape)[];
}

export interface Drawing {
  width: number;
  height: number;
  /** 0 if nothing moves. */
  cycleMs: number;
  /** Its role and `aria-*` attributes. */
  aria: Record<string, string>;
  root: Group;
}

/** A refusal whose message is meant for the person who asked for a file. */
export class ExportError extends Error {}

export function refuse(what: string): never {
  throw new ExportError(`It has ${what}, which only the HTML file can hold.`);
}
