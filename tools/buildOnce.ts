import { createHash } from 'node:crypto';
import {
  existsSync,
  globSync,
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
import { dirname, join } from 'node:path';
import { cacheDir } from './workspace.ts';

/** A hash of the files that `inputs` match, but for tests and baselines. */
export function fingerprint(workspace: string, inputs: string[]): string {
  const hash = createHash('sha256');
  for (const file of globSync(inputs, { cwd: workspace }).toSorted()) {
    const isLeftOut = /\.test(-d)?\.tsx?$|^stories.baselines\b/.test(file);
    if (!isLeftOut && statSync(join(workspace, file)).isFile()) {
      hash.update(`${file}\0`).update(readFileSync(join(workspace, file)));
    }
  }
  return hash.digest('hex').slice(0, 16);
}

/** What a build was made from. It is kept with the build. */
interface Inputs {
  fingerprint: string;
  /** The state of every other file that it read, and of their folders. */
  read: Record<string, string>;
}

const INPUTS = '.inputs.json';

const hashOf = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 16);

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
 * The folder that `build` fills. It is called only if no build of this `kind` was made from the same
 * files: those that `patterns` match, and any others that `build` says that it read.
 */
export function buildOnce(
  kind: string,
  workspace: string,
  patterns: string[],
  build: (dir: string) => string[],
): string {
  const builds = join(cacheDir, kind);
  mkdirSync(builds, { recursive: true });
  const now = fingerprint(workspace, patterns);

  function isCurrent(dir: string): boolean {
    if (!existsSync(join(dir, INPUTS))) return false;
    const inputs: Inputs = JSON.parse(readFileSync(join(dir, INPUTS), 'utf8'));
    return (
      inputs.fingerprint === now &&
      Object.entries(inputs.read).every(([path, state]) => stateOf(join(workspace, path)) === state)
    );
  }

  function make(): string {
    const [staging, started] = [mkdtempSync(join(builds, 'staging-')), Date.now()];
    try {
      const all = build(staging);
      const matched = new Set(globSync(patterns, { cwd: workspace }));
      const others = all.filter((file) => !matched.has(file));
      const folders = others.map(dirname).filter((folder) => folder !== '.');
      const read = [...new Set([...others, ...folders])].toSorted().map((path) => {
        const wasEdited = statSync(join(workspace, path)).mtimeMs > started;
        return [
          path,
          wasEdited ? `edited during the build of ${started}` : stateOf(join(workspace, path)),
        ];
      });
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
