import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
afterAll(() => rmSync(dir, { recursive: true }));
writeFileSync(join(dir, 'package.json'), JSON.stringify({ scripts: { visual: 'node print.mjs' } }));
writeFileSync(
  join(dir, 'print.mjs'),
  `import { readArguments } from '${new URL('readArguments.ts', import.meta.url).href}';
  console.log(JSON.stringify(readArguments(process.argv.slice(2), process.env)));`,
);

const npm = (args: string) =>
  spawnSync(`npm run --silent --no-update-notifier visual ${args}`, {
    cwd: dir,
    shell: true,
    encoding: 'utf8',
  });

// Those without `--` are what npm gets from PowerShell.
test.each([
  ['-- ring --against main', { filters: ['ring'], against: 'main' }],
  ['--against main', { filters: [], against: 'main' }],
  ['ring --against=main', { filters: ['ring'], against: 'main' }],
  ['ring --axe', { filters: ['ring'], axe: true }],
  ['ring main', { filters: ['ring', 'main'] }],
])('npm run visual %s', (args, meant) => {
  expect(JSON.parse(npm(args).stdout)).toEqual(meant);
});

test('where the commit cannot be told from a filter, it says what to type', () => {
  const { status, stderr } = npm('ring --against main');
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/PowerShell[^]*--against=main/);
});
