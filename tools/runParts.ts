import { spawnSync } from 'node:child_process';
import { UserError } from '../review/src/UserError.ts';
import { root } from './workspace.ts';

/** The arguments for Node that run these projects of Vitest's. */
export const vitest = (...projects: string[]): string[] => [
  'node_modules/vitest/vitest.mjs',
  'run',
  ...projects.map((name) => `--project=${name}`),
];

function since(start: number): string {
  const seconds = Math.round((performance.now() - start) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** Runs each part, given as arguments for Node, even if one fails. It ends with a line for each, and gives whether all passed. */
export function runParts(parts: [title: string, args: string[]][]): boolean {
  const results = parts.map(([title, args], index) => {
    console.log(`\n[${index + 1}/${parts.length}] ${title}`);
    const start = performance.now();
    const { status, signal } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
    if (signal) throw new UserError(`The tests were stopped by ${signal}.`);
    return { title, passed: status === 0, took: since(start) };
  });

  console.log();
  for (const { title, passed, took } of results)
    console.log(`${passed ? 'Passed' : 'FAILED'}  ${took}  ${title}`);
  console.log(`In all  ${since(0)}`);
  return results.every(({ passed }) => passed);
}
