import { spawnSync } from 'node:child_process';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { buildOnce } from '../../review/src/storybook/buildOnce.ts';
import { UserError } from '../../review/src/UserError.ts';
import { cacheDir, root } from '../workspace.ts';

const INPUTS = [
  'src/**/*.*',
  'tools/package/{*.js,tsconfig.json}',
  'tools/registry/imports.js',
  '{package-lock,tsconfig}.json',
];

/** The folder of the package's `dist`. The same files are not built twice, so do not write to it. */
export function buildPackage(): string {
  const files = globSync(INPUTS, { cwd: root, exclude: ['**/*.{test,test-d}.{ts,tsx}'] });
  return buildOnce(join(cacheDir, 'package'), root, { files }, (dir) => {
    const script = join(root, 'tools/package/build.js');
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, dir], {
      encoding: 'utf8',
    });
    if (status !== 0) throw new UserError(stdout || stderr);
    return [];
  });
}
