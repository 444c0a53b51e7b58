import { relative } from 'node:path';

/** A file as reports name it: from the project's folder, or from `node_modules`. */
export function pathOf(file: string): string {
  return relative('.', file)
    .replaceAll('\\', '/')
    .replace(/^.*node_modules\//, '');
}
