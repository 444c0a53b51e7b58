export type Length = number | string;

/** As a global of Storybook's, or in a mode of Chromatic's. */
export type Viewport =
  | Length
  | { value?: string; isRotated?: boolean; width?: Length; height?: Length };

/** Globals to play a story with. */
export interface Mode extends Record<string, unknown> {
  /** What `prefers-color-scheme` is. */
  colorScheme?: 'light' | 'dark';
  viewport?: Viewport;
  disable?: boolean;
}
