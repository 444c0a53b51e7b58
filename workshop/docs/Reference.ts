/** An argument, an option or a prop. */
export interface Setting {
  name: string;
  type: string;
  description: string;
  /** As source code, or in words. */
  default?: string;
  isRequired?: boolean;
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
