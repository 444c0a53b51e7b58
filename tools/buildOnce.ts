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
} from 'node:fs';
import { join } from 'node:path';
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

function keepNewest(dir: string, count: number): void {
  const byAge = readdirSync(dir)
    .map((name) => join(dir, name))
    .toSorted((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const old of byAge.slice(count)) rmSync(old, { recursive: true, force: true });
}

/** The folder that `build` fills. It is called only if no build of this `kind` has this `hash` yet. */
export function buildOnce(kind: string, hash: string, build: (dir: string) => void): string {
  const builds = join(cacheDir, kind);
  const target = join(builds, hash);
  if (!existsSync(target)) {
    mkdirSync(builds, { recursive: true });
    const staging = mkdtempSync(`${target}-`);
    try {
      build(staging);
      if (!existsSync(target)) renameSync(staging, target);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }
  utimesSync(target, new Date(), new Date());
  keepNewest(builds, 6);
  return target;
}
