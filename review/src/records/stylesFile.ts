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

/** Each declaration is written once, and elements refer to it by its index. Older files are a plain `Styled[]`. */
interface StylesFile {
  declarations: Declaration[];
  elements: (Omit<Styled, 'declarations'> & { declarations: number[] })[];
}

export function writeStyles(page: Styled[]): Buffer {
  const [declarations, indexes]: [Declaration[], Map<string, number>] = [[], new Map()];
  function indexOf(declaration: Declaration): number {
    const key = JSON.stringify(declaration);
    const index = indexes.get(key) ?? declarations.push(declaration) - 1;
    indexes.set(key, index);
    return index;
  }
  const elements = page.map((one) => ({ ...one, declarations: one.declarations.map(indexOf) }));
  return gzipSync(JSON.stringify({ declarations, elements } satisfies StylesFile), { level: 9 });
}

/** `undefined` if the file is missing or spoilt. A change is then named by its pixels. */
export function readStyles(file: string): Styled[] | undefined {
  try {
    const stored: StylesFile | Styled[] = JSON.parse(gunzipSync(readFileSync(file)).toString());
    if (Array.isArray(stored))
      return stored.every(({ declarations }) => Array.isArray(declarations)) ? stored : undefined;
    // Copies, since a declaration is followed from its own element to those that read it.
    return stored.elements.map((one) => ({
      ...one,
      declarations: one.declarations.flatMap(
        (index) => structuredClone(stored.declarations[index]) ?? [],
      ),
    }));
  } catch {
    return undefined;
  }
}
