import { spawnSync } from 'node:child_process';
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../workspace.ts';

process.env.DISABLE_ERROR_MONITORING = 'true';
const { getConfiguration } = await import('chromatic/node');
const file = join(root, 'chromatic.config.json');

test("the configuration fits the installed CLI's schema, with TurboSnap and externals that exist", async () => {
  const { onlyChanged, externals = [] } = await getConfiguration(file);
  expect(onlyChanged).toBe(true);
  expect(externals).toContain('vite.config.ts');
  expect(externals.filter((pattern) => globSync(pattern, { cwd: root }).length === 0)).toEqual([]);
});

test('that schema turns down an unknown key', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  writeFileSync(
    join(dir, 'bad.json'),
    JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), modes: {} }),
  );
  await expect(getConfiguration(join(dir, 'bad.json'))).rejects.toThrow(/modes/);
});

test('without a token, the script says what to set', () => {
  const env = { ...process.env, CHROMATIC_PROJECT_TOKEN: '' };
  const { status, stderr } = spawnSync(process.execPath, ['tools/visual/chromatic.ts'], {
    cwd: root,
    env,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('Set CHROMATIC_PROJECT_TOKEN')]);
});
