import type { Brand, Mode, TokenType, TokenValue } from '../brand/Brand.ts';

/** Of all the files that are opened together, once unpacked. */
export const MOST_BYTES = 2_000_000;

/** Whatever else lies in a folder or an archive is not even read. */
export function mayHoldTokens(path: string): boolean {
  return (
    /\.(json[5c]?|tokens|css)$/i.test(path) && !/(^|\/)(\.|__MACOSX\/|node_modules\/)/.test(path)
  );
}

export interface Token {
  id: string;
  /** The name of its set. */
  set: string;
  /** The one theme that it is meant for, if its set says so. */
  mode?: Mode;
  type: TokenType;
  value: TokenValue;
}

export interface Opened {
  /** The names of the files that held tokens. */
  files: string[];
  tokens: Token[];
  /** Each file that was left out, and why. */
  passedOver: string[];
  /** Each token that was left out, and why. */
  unread: string[];
  /** If one of the files came from this panel. */
  brand?: Brand;
}
