// What Storybook's manager, which has the tools, and its preview, which has the story, tell each other.

export type Args = Record<string, unknown>;

/** Manager to preview, with a `Question`. The answer is a `HANDOFF` with the same `id`. */
export const DESCRIBE = 'meanwhile/describe';
export const HANDOFF = 'meanwhile/handoff';
/** Manager to preview, with a `storyId`. The answer is a `USAGE` with the same `id`. */
export const ASK_USAGE = 'meanwhile/ask-usage';
export const USAGE = 'meanwhile/usage';
/** Manager to preview, with an `Order` and an `id`. The answer is a `DELIVERY` with the same `id`. */
export const ORDER = 'meanwhile/order';
export const DELIVERY = 'meanwhile/delivery';
/** Manager to preview, with the designer's themes or with nothing. A preview asks for it as it starts. */
export const BRAND = 'meanwhile/brand';
export const ASK_BRAND = 'meanwhile/ask-brand';
/** Manager to preview, with links to files. The parser is there, since the manager cannot load code on demand. */
export const OPEN_TOKENS = 'meanwhile/open-tokens';
export const TOKENS = 'meanwhile/tokens';
/** Manager to preview, with a `Motion`. */
export const MOTION = 'meanwhile/motion';
/** Manager to preview, with an `id`. The answer is a `PHASE`: the point of its cycle at which the story's indicator is. */
export const ASK_PHASE = 'meanwhile/ask-phase';
export const PHASE = 'meanwhile/phase';
export const BUSY = 'meanwhile/busy';

export interface Question {
  name: string;
  args: Args;
}

/** An indicator with certain args, in the forms in which it can leave the Storybook. */
export interface Handoff {
  /** Those that it uses, and for each of the others why not. */
  args: Args;
  notes: Record<string, string>;
  jsx: string;
  css: string;
}

/** Any other component with certain args. Until it is exported, there is no command to install it. */
export interface Usage {
  name: string;
  jsx: string;
  install?: string;
}

export interface Motion {
  /** 0 is a pause. */
  rate: number;
  /** The point of the cycle to hold, from 0 to 1. */
  phase?: number;
  reduced: boolean;
}

export const USUAL_MOTION: Motion = { rate: 1, reduced: false };
