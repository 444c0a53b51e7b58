import type { Box } from '../motion/createMotionWatch.ts';
import type { Styled } from '../records/stylesFile.ts';

/** Where a change is, in the picture before and in the picture after. */
export interface Marks {
  before: Box[];
  after: Box[];
}

/** A change to a style or to markup, as its author would name it. */
export interface Edit {
  kind: 'style' | 'markup';
  /** The component or the file. Without it, the story's own markup has changed. */
  name?: string;
  /** Such as "padding 10px → 14px". */
  words: string;
  /** The same for one edit, wherever it shows. */
  key: string;
  file?: string;
  /** The file and the rule. */
  source?: string;
  /** Whether it is in a stylesheet that belongs to no one component. */
  isGlobal?: boolean;
  colours?: [before: string, after: string];
  marks: Marks;
  /** Whether the accessibility tree may tell of the same: of a text, or of a thing that comes or goes. */
  isContent?: boolean;
  /** Whether other rules have come to apply, as they do for another state. */
  isSwap?: boolean;
}

export type Pair = [before: Styled, after: Styled];

export function together(all: Marks[]): Marks {
  return { before: all.flatMap(({ before }) => before), after: all.flatMap(({ after }) => after) };
}

export function marksOf(pairs: Pair[]): Marks {
  const boxes = (side: 0 | 1): Box[] => [...new Set(pairs.flatMap((pair) => pair[side].box ?? []))];
  return { before: boxes(0), after: boxes(1) };
}

export function parentsOf(elements: Styled[]): Map<Styled, Styled | undefined> {
  const open: Styled[] = [];
  return new Map(
    elements.map((element) => {
      open[element.depth] = element;
      return [element, open[element.depth - 1]];
    }),
  );
}
