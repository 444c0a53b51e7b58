import { spawnSync } from 'node:child_process';

/** What git printed in the folder `cwd`, or `''` if it failed. */
export function git(cwd: string, args: string[], env?: object): string {
  const { status, stdout } = spawnSync('git', args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout.trim() : '';
}
