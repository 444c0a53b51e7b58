import type { Format, Theme } from '../baselines.ts';
import type { Captured } from '../capture.ts';
import type { Comparison } from '../compare.ts';
import type { MotionChange } from './motionChanges.ts';
import type { TreeChange } from './treeChanges.ts';
import type { Edit, Marks } from './Edit.ts';

/** In the order in which a report lists them. */
export const KINDS = [
  'style',
  'markup',
  'motion',
  'tree',
  'size',
  'colour',
  'pixels',
  'record',
  'renamed',
  'new',
  'removed',
] as const;

/** One thing that differs in one view of a story. */
export interface Change extends Partial<
  Pick<Edit, 'name' | 'key' | 'file' | 'source' | 'isGlobal' | 'colours'>
> {
  kind: (typeof KINDS)[number];
  words: string;
  /** The baselines that approving it replaces. */
  files: string[];
  motion?: MotionChange;
  aspect?: TreeChange['aspect'];
  /** Whether it may be why pixels differ. */
  isDrawn?: boolean;
  /** Whether it may be why the accessibility tree differs. */
  hides?: boolean;
  /** The one of a view's two themes in which it was found. */
  theme?: Theme;
  marks?: Partial<Record<Theme, Marks>>;
  /** How many pixels differ, and where. */
  detail?: string;
  pixels?: number;
}

export interface ComparedFiles {
  /** The folder that has `before` and `after`. */
  dir: string;
  format: Format;
  /** What happened to each picture. */
  outcomes: Map<string, keyof Comparison>;
  places: Captured['places'];
}
