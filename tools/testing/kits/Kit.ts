import type { ReactNode } from 'react';

export interface Look {
  loading: boolean;
  dark?: boolean;
  /** Changes every picture, every control's value, and the order of the digits that stand for secrets. */
  other?: boolean;
}

/** A page in three columns, of components that know nothing of Meanwhile. */
export interface Kit {
  Page: (look: Look) => ReactNode;
  /** What the kit wants around a whole app. */
  Provider?: (props: Look & { children: ReactNode }) => ReactNode;
  /** Its stylesheets, for the page that has been rendered as `html`. */
  css: (html: string, look: Look) => Promise<string> | string;
}

export function picture(other?: boolean): string {
  const shape = other ? '<rect width="9" height="9"/>' : '<circle cx="20" cy="10" r="8"/>';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20" width="400" height="200" fill="gold" style="background:${other ? 'crimson' : 'teal'}">${shape}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export const STORY =
  'Sample text that runs over several lines, as the description of a product would.';
export const ROWS: string[] = ['Sample cube', 'Sample cone with a long name', 'Sample ball'];
