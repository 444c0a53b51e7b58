import type { Mode } from '../brand/Brand.ts';

/** A token as its file has it. In every format's, a reference is written `{id}`. */
export interface RawToken {
  id: string;
  type?: string;
  value: unknown;
  /** How Tokens Studio lightens, darkens, mixes or fades a colour. */
  modify?: Record<string, unknown>;
}

/** Tokens that apply together: a file, a set of Tokens Studio's, a mode of Figma's or a CSS selector. */
export interface TokenSet {
  name: string;
  /** Its name in `$themes` and `$metadata`. */
  key?: string;
  mode?: Mode;
  /** The themes of `$themes` that it is part of. */
  themes?: string[];
  tokens: RawToken[];
}

export const REFERENCE = /\{([^{}]+)\}/g;

export function wordsOf(name: string): string[] {
  return (
    name
      .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

/** The theme that a name speaks of, if it speaks of just one. */
export function modeOf(name: string): Mode | undefined {
  const words = wordsOf(name);
  const [isLight, isDark] = [words.includes('light'), words.includes('dark')];
  if (isLight === isDark) return undefined;
  return isDark ? 'dark' : 'light';
}
