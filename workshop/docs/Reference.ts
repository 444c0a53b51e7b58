/** An argument, an option or a prop. */
export interface Setting {
  name: string;
  type: string;
  description: string;
  /** As source code, or in words. */
  default?: string;
  isRequired?: boolean;
  /** From `@unit`: what a bare number means, `ms` or `px`. */
  unit?: string;
  /** From `@alias`: the prop that this is another name for. */
  alias?: string;
  /** From `@fallback`: the prop whose value it takes while it is unset. */
  fallback?: string;
}

/** What the docs say of one export. The texts are Markdown. */
export interface Reference {
  description: string;
  injects?: string;
  needs?: string;
  consumes?: string;
  arguments: Setting[];
  /** For a component, its props. */
  options: Setting[];
}
