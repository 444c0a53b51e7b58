import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Manifest } from 'vite';
import { hashOf } from './hashOf.ts';
import { readIndex } from './readIndex.ts';
import { SOURCE_NAMES_FILE, type SourceNames } from './sourceNames.ts';

/** What a built Storybook says of its sources. */
export interface Build extends SourceNames {
  /** Whether it was built with our preset. */
  hasSourceNames: boolean;
  /** The file that a story is in. */
  fileOf: (storyId: string) => string;
  /** The stylesheets that a story loads when it is opened alone, in order. Without a manifest, `undefined`. */
  stylesheetsOf: (storyId: string) => string[] | undefined;
  /** For the address of an image or a font, its source file and a hash, such as `src/logo.svg#1a2b3c4d`. */
  assetAt: (address: string) => string | undefined;
}

export function readJson<Value>(file: string): Value | undefined {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

export function readBuild(dir: string): Build {
  const manifest = readJson<Manifest>(join(dir, '.vite', 'manifest.json')) ?? {};
  const names = readJson<SourceNames>(join(dir, SOURCE_NAMES_FILE));
  const files = new Map(
    readIndex(dir).map(({ id, importPath }) => [id, importPath.replace(/^\.\//, '')]),
  );
  const storyFiles = new Set(files.values());
  const sources = new Map(Object.values(manifest).map(({ file, src }) => [file, src]));
  const assets = new Map<string, string | undefined>();

  function stylesheetsOf(storyId: string): string[] | undefined {
    const source = files.get(storyId) ?? '';
    if (!manifest[source]) return undefined;
    const [seen, now, later]: [Set<string>, string[], string[]] = [new Set(), [], [source]];
    // As Vite loads them: a chunk's own come after those of its imports, and before any lazy one's.
    function visit(key: string): void {
      if (seen.has(key)) return;
      seen.add(key);
      const { imports = [], dynamicImports = [], css = [] } = manifest[key] ?? {};
      imports.forEach(visit);
      now.push(...css);
      later.push(...dynamicImports.filter((next) => !storyFiles.has(next)));
    }
    for (const key of later) visit(key);
    return [...new Set(now)];
  }

  function describe(address: string): string | undefined {
    const path = decodeURI(address.replace(/[?#].*/, '')).replace(/^(\.{0,2}\/)+/, '');
    // In a stylesheet, an address starts from the folder of the assets.
    const file = [path, `assets/${basename(path)}`].find((one) =>
      statSync(join(dir, one), { throwIfNoEntry: false })?.isFile(),
    );
    if (!file) return undefined;
    const hash = hashOf(readFileSync(join(dir, file)));
    return `${(sources.get(file) ?? file).replace(/^.*node_modules\//, '')}#${hash.slice(0, 8)}`;
  }

  return {
    classes: names?.classes ?? {},
    hasSourceNames: !!names,
    fileOf: (storyId) => files.get(storyId) ?? '',
    stylesheetsOf,
    assetAt(address) {
      // Not data, another host's file, or what a path cannot be.
      if (!/^[^:\0]{1,250}$/.test(address) || /%(?![\da-f]{2})/i.test(address)) return undefined;
      if (!assets.has(address)) assets.set(address, describe(address));
      return assets.get(address);
    },
  };
}
