import type { Brand, TokenType, TokenValue } from './Brand.ts';

/** Of all the files that are opened together. */
export const MOST_BYTES = 2_000_000;

export interface Token {
  id: string;
  file: string;
  type: TokenType;
  value: TokenValue;
}

export interface Opened {
  tokens: Token[];
  /** Each token that was left out, and why. */
  unread: string[];
  /** If one of the files came from this panel. */
  brand?: Brand;
}
