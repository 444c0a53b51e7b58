import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Box } from '../motion/createMotionWatch.ts';

/** A declaration that applies to an element, or an attribute that is painted. */
export interface Declaration {
  property: string;
  /** As it was written, but with each image or font as its source file and a hash: `src/logo.svg#1a2b3c4d`. */
  value: string;
  /** Of its rule. An inline style has none. */
  selector?: string;
  /** Of its rule. A rule that a script made has none. */
  file?: string;
  isAttribute?: true;
  /** The colour that it comes to, if it has one. */
  colour?: string;
}

/** An element or a pseudo-element. */
export interface Styled {
  depth: number;
  tag: string;
  /** The component whose code made it, and that one's file. */
  owner?: string;
  file?: string;
  /** Those that a written stylesheet has a rule for. Older records have none. */
  classes?: string[];
  /** The classes that its owner was given as `className`, and by whom. */
  passed?: { classes: string[]; owner?: string; file?: string };
  /** For an `svg`, such as `ChevronDown`. */
  icon?: string;
  text: string;
  /** Where it is in the picture. One that is not displayed has none. */
  box?: Box;
  /** A hash of its computed style. */
  look: string;
  declarations: Declaration[];
}

export function writeStyles(elements: Styled[]): Buffer {
  return gzipSync(JSON.stringify(elements), { level: 9 });
}

/** `undefined` if the file is missing or spoilt. A change is then named by its pixels. */
export function readStyles(file: string): Styled[] | undefined {
  try {
    const elements: Styled[] = JSON.parse(gunzipSync(readFileSync(file)).toString());
    return elements.every(({ declarations }) => Array.isArray(declarations)) ? elements : undefined;
  } catch {
    return undefined;
  }
}
