import nodePath, { type PlatformPath } from 'node:path';
import { normalizePath } from './pathOf.ts';

/**
 * The files among `paths` that may be the project's, from its folder and with slashes. One on another drive of
 * Windows has no such path, and stays absolute. What is in the folders `others` is left out.
 */
export function projectPaths(
  project: string,
  paths: string[],
  others: string[],
  path: PlatformPath = nodePath,
): string[] {
  const isIn = (folder: string, file: string): boolean => {
    const from = path.relative(folder, file);
    return !path.isAbsolute(from) && from.split(path.sep)[0] !== '..';
  };
  const files = paths
    .filter((file) => path.extname(file) && file.length < 1000 && !/\0|node_modules/.test(file))
    .map((file) => path.resolve(project, file))
    .filter((file) => !others.some((folder) => isIn(folder, file)))
    .map((file) => ({ isInside: isIn(project, file), from: path.relative(project, file) }))
    // The settings of tools, in the user's home.
    .filter(({ isInside, from }) => isInside || !/[/\\]\.\w.*[/\\]|[/\\]AppData[/\\]/.test(from));
  return [...new Set(files.map(({ from }) => normalizePath(from)))].toSorted();
}
