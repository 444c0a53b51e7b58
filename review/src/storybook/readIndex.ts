import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Entry {
  id: string;
  type: 'story' | 'docs';
  title: string;
  name: string;
  /** The file, from the project's folder, with `./` before it. */
  importPath: string;
  /** The file of the story's `component`, written the same way. */
  componentPath?: string;
  tags: string[];
}

/** The stories and docs pages of a built Storybook. */
export function readIndex(dir: string): Entry[] {
  const index: { entries: Record<string, Entry> } = JSON.parse(
    readFileSync(join(dir, 'index.json'), 'utf8'),
  );
  return Object.values(index.entries);
}
