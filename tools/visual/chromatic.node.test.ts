import { spawnSync } from 'node:child_process';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../workspace.ts';

process.env.DISABLE_ERROR_MONITORING = 'true';
const { getConfiguration } = await import('chromatic/node');
const file = join(root, 'chromatic.config.json');

test("the configuration fits the installed CLI's schema, and its externals exist", async () => {
  const { externals = [] } = await getConfiguration(file);
  expect(externals).not.toEqual([]);
  expect(externals.filter((pattern) => globSync(pattern, { cwd: root }).length === 0)).toEqual([]);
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
