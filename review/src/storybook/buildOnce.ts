import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, normalize, resolve } from 'node:path';
import { hashFiles, hashOf } from './hashOf.ts';
import { readJson } from './readBuild.ts';

/** What a build was made from. It is kept with the build. */
interface Inputs {
  fingerprint: string;
  /** The state of every other file that it read, and of their folders. */
  read: Record<string, string>;
}

export const INPUTS = '.inputs.json';

/** The hash of the sources that the build in `dir` was made from, if `buildOnce` made it. */
export function sourcesOf(dir: string): string | undefined {
  return readInputs(dir)?.fingerprint;
}

const readInputs = (dir: string): Inputs | undefined => readJson(join(dir, INPUTS));

/** For a folder that is its list of names, since an import may be a pattern. */
function stateOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return 'gone';
  return hashOf(stats.isDirectory() ? readdirSync(path).toSorted().join('/') : readFileSync(path));
}

function newestFirst(dir: string): string[] {
  const age = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return readdirSync(dir)
    .map((name) => join(dir, name))
    .toSorted((a, b) => age(b) - age(a));
}

/**
 * The folder that `build` fills. It is called only if no build in `builds` was made from the same
 * files: those of `given`, and any others that `build` says that it read.
 */
export function buildOnce(
  builds: string,
  workspace: string,
  given: { files: string[]; more?: string },
  build: (dir: string) => string[],
): string {
  mkdirSync(builds, { recursive: true });
  const now = hashOf(hashFiles(workspace, given.files) + (given.more ?? ''));

  function isCurrent(dir: string): boolean {
    const inputs = readInputs(dir);
    return (
      inputs?.fingerprint === now &&
      Object.entries(inputs.read).every(
        ([path, state]) => stateOf(resolve(workspace, path)) === state,
      )
    );
  }

  function make(): string {
    const [staging, started] = [mkdtempSync(join(builds, 'staging-')), Date.now()];
    try {
      const all = build(staging);
      const matched = new Set(given.files.map(normalize));
      const others = all.filter((file) => !matched.has(normalize(file)));
      const files = [...new Set(others)].toSorted().map((path) => {
        const wasEdited = statSync(resolve(workspace, path)).mtimeMs > started;
        return [
          path,
          wasEdited ? `edited during the build of ${started}` : stateOf(resolve(workspace, path)),
        ];
      });
      // A glob may pick up a new file that git ignores, or one that a commit's checkout does not have.
      const folders = new Set(all.filter((file) => !file.includes('node_modules')).map(dirname));
      const listed = [...folders].filter((folder) => !/^[./]+$/.test(folder)).toSorted();
      const read = [
        ...files,
        ...listed.map((folder) => [folder, stateOf(resolve(workspace, folder))]),
      ];
      const inputs = JSON.stringify({ fingerprint: now, read: Object.fromEntries(read) });
      writeFileSync(join(staging, INPUTS), inputs);
      const target = join(builds, hashOf(inputs));
      if (!existsSync(target)) renameSync(staging, target);
      return target;
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }

  const target = newestFirst(builds).find(isCurrent) ?? make();
  utimesSync(target, new Date(), new Date());
  for (const old of newestFirst(builds).slice(6)) rmSync(old, { recursive: true, force: true });
  return target;
}
