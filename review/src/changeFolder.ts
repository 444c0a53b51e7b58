// Changes many files of a folder as one step. They are prepared aside, and only then moved into place.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const STAGING = '.approving';
/** Once this file is there, everything is prepared. */
const PLAN = 'plan.json';

/** For each file, what makes its content, or `undefined` to remove it. */
export type Changes = Map<string, (() => Buffer | string) | undefined>;

/** Completes a change that was cut short while its files were being moved. */
export function finishChange(dir: string): void {
  const staging = join(dir, STAGING);
  if (!existsSync(join(staging, PLAN))) return;
  const plan: [file: string, isRemoved: boolean][] = JSON.parse(
    readFileSync(join(staging, PLAN), 'utf8'),
  );
  plan.forEach(([file, isRemoved], place) => {
    const [from, to] = [join(staging, String(place)), join(dir, file)];
    if (isRemoved) rmSync(to, { force: true });
    else if (existsSync(from)) {
      mkdirSync(dirname(to), { recursive: true });
      renameSync(from, to);
    }
  });
  rmSync(staging, { recursive: true });
}

export function changeFolder(dir: string, changes: Changes): void {
  const staging = join(dir, STAGING);
  rmSync(staging, { recursive: true, force: true });
  mkdirSync(staging, { recursive: true });
  writeFileSync(join(staging, '.gitignore'), '*\n');
  const plan = [...changes].map(([file, make], place) => {
    if (make) writeFileSync(join(staging, String(place)), make());
    return [file, !make];
  });
  writeFileSync(join(staging, 'draft'), JSON.stringify(plan));
  renameSync(join(staging, 'draft'), join(staging, PLAN));
  finishChange(dir);
}
