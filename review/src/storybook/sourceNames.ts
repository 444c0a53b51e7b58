/** The global in which a build lists the project's components: a `WeakMap` from each to its `Component`. */
export const COMPONENTS = '__meanwhileComponents';

export interface Component {
  name: string;
  /** From the project's folder. */
  file?: string;
}

/** Only a build with our preset has this file. */
export const SOURCE_NAMES_FILE = 'meanwhile-review.json';

export interface SourceNames {
  /** For each class of a CSS module, the name that it has in its file. */
  classes: Record<string, string>;
}
