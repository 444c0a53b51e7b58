import { createHash } from 'node:crypto';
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
import { dirname, join, normalize } from 'node:path';

/** A hash of these files in `dir`, and of their names. */
export function fingerprint(dir: string, files: string[]): string {
  const hash = createHash('sha256');
  for (const file of files.toSorted())
    if (statSync(join(dir, file), { throwIfNoEntry: false })?.isFile())
      hash.update(`${file}\0`).update(readFileSync(join(dir, file)));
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
  const now = hashOf(fingerprint(workspace, given.files) + (given.more ?? ''));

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
      const matched = new Set(given.files.map(normalize));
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
