// What Storybook's manager, which has the tools, and its preview, which has the story, tell each other.

export type Args = Record<string, unknown>;

/** Manager to preview, with a `Question`. The answer is a `HANDOFF` with the same `id`. */
export const DESCRIBE = 'meanwhile/describe';
export const HANDOFF = 'meanwhile/handoff';
/** Manager to preview, with a `Motion`. */
export const MOTION = 'meanwhile/motion';
export const BUSY = 'meanwhile/busy';

export interface Question {
  id: number;
  name: string;
  args: Args;
}

/** An indicator with certain args, in the forms in which it can leave the Storybook. */
export interface Handoff {
  jsx: string;
  css: string;
  svg?: string;
  /** The names of all its props. */
  props: string[];
  defaults: Args;
}

export interface Motion {
  /** 0 is a pause. */
  rate: number;
  /** The point of the cycle to hold, from 0 to 1. */
  phase?: number;
  reduced: boolean;
}

export const USUAL_MOTION: Motion = { rate: 1, reduced: false };
