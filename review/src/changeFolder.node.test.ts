import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { finishChange } from './changeFolder.ts';

const OLD = { a: 'old', b: 'old', gone: 'old' };
const NEW = { a: 'new', b: 'new', added: 'new' };

/** The folder after a process that changes it was killed at its `step`th write, move or removal, and the next command has run. */
function killedAt(step: number) {
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [file, text] of Object.entries(OLD)) writeFileSync(join(dir, file), text);
  const script = `
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import { changeFolder } from '${new URL('changeFolder.ts', import.meta.url).href}';
    let left = ${step};
    for (const name of ['writeFileSync', 'renameSync', 'rmSync']) {
      const real = fs[name];
      fs[name] = (...args) => (--left === 0 ? process.kill(process.pid, 'SIGKILL') : real(...args));
    }
    syncBuiltinESMExports();
    const make = () => 'new';
    changeFolder(process.argv[1], new Map([['a', make], ['gone'], ['b', make], ['added', make]]));`;
  const { status } = spawnSync(process.execPath, ['--input-type=module', '--eval', script, dir]);
  finishChange(dir);
  const files = readdirSync(dir).filter((name) => !name.startsWith('.'));
  const state = files.map((file) => [file, readFileSync(join(dir, file), 'utf8')]);
  return { wasKilled: status !== 0, state: Object.fromEntries(state) };
}

test('wherever it is killed, the folder has all of the change or none of it', () => {
  const runs = Array.from({ length: 13 }, (_, step) => killedAt(step + 1));
  expect(runs.map(({ wasKilled }) => wasKilled).lastIndexOf(true)).toBe(11);
  expect(runs.map(({ state }) => state)).toEqual([...Array(7).fill(OLD), ...Array(6).fill(NEW)]);
}, 30_000);
