import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest } from 'vite';
import { readIndex } from '../storybook/readIndex.ts';

/**
 * Gives a function that lists the stylesheets which a story loads when it is opened alone. For a
 * build of an earlier release, which has no manifest, it gives `undefined`.
 */
export function stylesheetsOf(storybook: string): (storyId: string) => string[] | undefined {
  const file = join(storybook, '.vite', 'manifest.json');
  const manifest: Manifest = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  const sources = new Map(
    readIndex(storybook).map(({ id, importPath }) => [id, importPath.slice(2)]),
  );
  const storyFiles = new Set(sources.values());

  return (storyId) => {
    const source = sources.get(storyId) ?? '';
    if (!manifest[source]) return undefined;
    const reached = new Set([source]);
    for (const key of reached) {
      const { imports = [], dynamicImports = [] } = manifest[key] ?? {};
      for (const next of [...imports, ...dynamicImports])
        if (!storyFiles.has(next)) reached.add(next);
    }
    return [...reached].flatMap((key) => manifest[key]?.css ?? []);
  };
}
