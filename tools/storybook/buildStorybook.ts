import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildOnce, fingerprint } from '../buildOnce.ts';
import { UserError } from '../UserError.ts';
import { root } from '../workspace.ts';

export const STORYBOOK_INPUTS: string[] = [
  '{src,stories,workshop,.storybook,tools/{registry,storybook,apps/samples}}/**/*.*',
  '{package,package-lock,tsconfig}.json',
  'vite.config.ts',
  'README.md',
];

/** The folder of a Storybook built from `workspace`. The same files are not built twice. */
export function buildStorybook(workspace: string = root): string {
  return buildOnce('storybook', fingerprint(workspace, STORYBOOK_INPUTS), (staging) => {
    console.log('Building the Storybook…');
    const home = join(workspace, 'node_modules', 'storybook');
    const { bin }: { bin: string } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
    // A test runner's variables would turn this into a build for tests.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^(VITEST|NODE_ENV$|MODE$|DEV$|PROD$|BASE_URL$)/.test(name),
      ),
    );
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [
        join(home, bin),
        'build',
        '--quiet',
        '--stats-json',
        '--disable-telemetry',
        '--output-dir',
        staging,
      ],
      { cwd: workspace, env, encoding: 'utf8' },
    );
    if (status !== 0) throw new UserError(`The Storybook did not build:\n${stdout}${stderr}`);
  });
}
