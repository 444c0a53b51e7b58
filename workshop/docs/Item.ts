export interface ItemFile {
  path: string;
  type: 'registry:file';
  target: string;
  content: string;
}

/** A component with all the files that it needs, in the format of shadcn's registry. */
export interface Item {
  name: string;
  type: 'registry:item';
  title: string;
  description: string;
  /** How many lines its files have together. */
  meta: { lines: number };
  dependencies: string[];
  files: ItemFile[];
}
