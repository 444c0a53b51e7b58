import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildOnce, fingerprint } from '../buildOnce.ts';
import { root } from '../workspace.ts';

const INPUTS = [
  'src/**/*.*',
  'tools/package/{build.js,tsconfig.json}',
  '{package-lock,tsconfig}.json',
];

/** The folder of the package's `dist`. The same files are not built twice, so do not write to it. */
export function buildPackage(): string {
  return buildOnce('package', fingerprint(root, INPUTS), (dir) => {
    execFileSync(process.execPath, [join(root, 'tools/package/build.js'), dir], {
      stdio: 'inherit',
    });
  });
}
