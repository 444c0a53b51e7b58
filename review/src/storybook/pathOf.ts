import { relative } from 'node:path';

export const STYLESHEET: RegExp = /\.(p?css|s[ac]ss|less|styl)$/;

/** With slashes, as git and Vite spell a path on Windows too. */
export function normalizePath(path: string): string {
  return path.replaceAll('\\', '/');
}

/** A file as reports name it: from the project's folder, or from `node_modules`. */
export function pathOf(file: string): string {
  return normalizePath(relative('.', file)).replace(/^.*node_modules\//, '');
}
