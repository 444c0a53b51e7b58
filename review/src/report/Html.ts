import { asText } from './Summary.ts';

/** Markup, as against text. */
export class Html {
  readonly source: string;
  constructor(source: string) {
    this.source = source;
  }
}

export type Piece = Html | string | number | false | undefined | Piece[];

function sourceOf(piece: Piece): string {
  if (piece instanceof Html) return piece.source;
  if (Array.isArray(piece)) return piece.map(sourceOf).join('');
  return typeof piece === 'number' ? String(piece) : asText(piece || '');
}

/** A template in which every string is escaped. */
export function h(strings: TemplateStringsArray, ...pieces: Piece[]): Html {
  return new Html(String.raw({ raw: strings }, ...pieces.map(sourceOf)));
}
