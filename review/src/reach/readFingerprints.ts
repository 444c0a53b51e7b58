// What each story of a built Storybook loads, as hashes. A story whose hash is the same in two builds is the same story.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Manifest } from 'vite';
import { INPUTS } from '../storybook/buildOnce.ts';
import { SETTINGS_FILE } from '../storybook/buildStorybook.ts';
import { hashOf } from '../storybook/hashOf.ts';
import { MODULES_FILE, type Module } from '../storybook/listModules.ts';
import { readJson } from '../storybook/readBuild.ts';
import { readIndex } from '../storybook/readIndex.ts';
import { SOURCE_NAMES_FILE } from '../storybook/sourceNames.ts';

export interface Fingerprints {
  /** By the story's id. */
  stories: Record<string, string>;
  /** By the name of a source file. They only explain why a story's hash has changed. */
  files: Record<string, string>;
}

export interface TracedBuild extends Fingerprints {
  /** The files that any story can load. */
  shared: Set<string>;
  /** The others that a story loads. It is missing if the build does not say. */
  filesOf?: (storyId: string) => string[];
}

/** A module, a built file or a piece of one. */
interface Part {
  file?: string;
  hash?: string;
  needs?: Part[];
}

/** What is only for Storybook's sidebar and docs, or for the review. The index counts entry by entry. */
const NOT_FOR_STORIES = [
  '{index.html,index.json,project.json,preview-stats.json}',
  '{sb-manager,sb-addons,.vite}/**',
  'services/core/**/*.json',
  'manifests/{components,docs}.{json,html}',
  '**/*.{js,css}.map',
  INPUTS,
  SETTINGS_FILE,
  MODULES_FILE,
  SOURCE_NAMES_FILE,
];

/** Everything that `roots` need, each once and in the order of loading, apart from what is `known`. */
function partsFrom(roots: Part[], known: Set<Part> = new Set()): Set<Part> {
  const [found, stack] = [new Set<Part>(), roots.toReversed()];
  for (let part = stack.pop(); part; part = stack.pop()) {
    if (found.has(part) || known.has(part)) continue;
    found.add(part);
    stack.push(...(part.needs ?? []).toReversed());
  }
  return found;
}

const hashOfParts = (parts: Iterable<Part>): string =>
  hashOf([...parts].map(({ hash }) => hash ?? '').join(''));

const filesIn = (parts: Set<Part>): string[] => [...parts].flatMap(({ file }) => file ?? []);

/** The build as a graph. `built` has the files that are in it, and so are not static. */
function readGraph(
  dir: string,
  modules: Module[],
  manifest: Manifest,
): { built: Map<string, Part>; entries: Part[]; entriesOf: (file: string) => Part[] } {
  const built = new Map<string, Part>();
  const sources = new Map(
    Object.values(manifest).map(({ file, src }) => [file, src?.replace(/^.*node_modules\//, '')]),
  );
  const once = (file: string, make: () => Part): Part =>
    built.get(file) ?? built.set(file, make()).get(file) ?? {};
  const chunk = (file: string): Part => once(file, () => ({ needs: [] }));
  const asset = (file: string): Part =>
    once(file, () => ({ file: sources.get(file), hash: hashOf(readFileSync(join(dir, file))) }));
  // Stylesheets count as they were built, so imports, Sass and Tailwind need no tracing.
  const stylesheet = (file: string): Part =>
    once(file, () => ({
      needs: readFileSync(join(dir, file), 'utf8')
        .split(/(?=\/\*! origin: )/)
        .map((css) => ({
          file: /^\/\*! origin: (.*?) \*\//.exec(css)?.[1],
          hash: hashOf(css.trim()),
        })),
    }));

  const parts = modules.map(({ file, hash }): Part => ({ file, hash }));
  // A module that is loaded by itself brings its whole chunk.
  const loaded = (place: number): Part[] => [
    parts[place] ?? {},
    ...(modules[place]?.chunks ?? []).map(chunk),
  ];
  for (const { file, imports = [], css = [], assets = [] } of Object.values(manifest)) {
    if (!file.endsWith('.js')) continue;
    chunk(file).needs?.push(
      ...imports.map((key) => chunk(manifest[key]?.file ?? '')),
      ...css.map(stylesheet),
      ...assets.map(asset),
    );
  }
  modules.forEach(({ imports, lazyImports, chunks }, place) => {
    const part = parts[place] ?? {};
    // A module that was left out of the build loads nothing. But its constants may be inlined, so its imports count.
    const lazy = chunks.length > 0 ? lazyImports.flatMap(loaded) : [];
    part.needs = [...imports.map((one) => parts[one] ?? {}), ...lazy];
    for (const file of chunks) chunk(file).needs?.push(part);
  });

  const places = Map.groupBy(modules.keys(), (place) => modules[place]?.file);
  const entries = [...modules.entries()]
    .filter(([, { isEntry }]) => isEntry)
    .flatMap(([place]) => loaded(place));
  const entriesOf = (file: string): Part[] =>
    // A story whose file is not found may load anything.
    places.get(file)?.flatMap(loaded) ?? [...parts, ...built.values()];
  return { built, entries, entriesOf };
}

/** `unused` are globs of built files that no story may load. */
export function readFingerprints(dir: string, unused: string[]): TracedBuild {
  const modules = readJson<Module[]>(join(dir, MODULES_FILE));
  const manifest = readJson<Manifest>(join(dir, '.vite', 'manifest.json'));
  const graph = modules && manifest && readGraph(dir, modules, manifest);

  const settings = readJson<Record<string, string>>(join(dir, SETTINGS_FILE)) ?? {};
  const statics = globSync('**', { cwd: dir, dot: true, ignore: [...NOT_FOR_STORIES, ...unused] })
    .filter((file) => !graph?.built.has(file))
    .toSorted()
    .map((file): Part => {
      const bytes = readFileSync(join(dir, file));
      const isPage = graph && file === 'iframe.html';
      // The names of its chunks change with any story.
      const withoutChunks = (): string =>
        String(bytes).replace(/\s*<(script|link) [^>]*="([^"]*)"[^>]*>/g, (tag) =>
          graph?.built.has(/(?:src|href)="\.?\/?([^"]*)"/.exec(tag)?.[1] ?? '') ? '' : tag,
        );
      const name = isPage ? 'the HTML page around the stories' : file;
      return { file: name, hash: hashOf(file + hashOf(isPage ? withoutChunks() : bytes)) };
    });
  const shared = partsFrom([
    ...Object.entries(settings).map(([file, hash]) => ({ file, hash })),
    ...statics,
    ...(graph?.entries ?? []),
  ]);
  const sharedHash = hashOfParts(shared);

  const all = new Set(shared);
  const stories: Fingerprints['stories'] = {};
  const own = new Map<string, string[]>();
  const index = readIndex(dir).filter(({ type }) => type === 'story');
  for (const [path, entries] of Map.groupBy(index, ({ importPath }) => importPath)) {
    const parts = partsFrom(graph?.entriesOf(path.replace(/^\.\//, '')) ?? [], shared);
    const [hash, files] = [hashOfParts(parts), filesIn(parts)];
    for (const part of parts) all.add(part);
    for (const entry of entries) {
      stories[entry.id] = hashOf(sharedHash + hash + JSON.stringify(entry));
      own.set(entry.id, files);
    }
  }
  const byFile = [...Map.groupBy(all, ({ file }) => file)];
  return {
    stories,
    files: Object.fromEntries(
      byFile.flatMap(([file, parts]) => (file ? [[file, hashOfParts(parts)]] : [])),
    ),
    shared: new Set(filesIn(shared)),
    filesOf: graph && ((id) => own.get(id) ?? []),
  };
}
