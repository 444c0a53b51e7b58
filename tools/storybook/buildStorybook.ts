import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { extname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildOnce } from '../buildOnce.ts';
import { UserError } from '../UserError.ts';
import { root } from '../workspace.ts';

/** Where a new file can matter without anything importing it. The lockfile stands for the packages. */
const SEARCHED = [
  '{src,stories,workshop,public,.storybook,tools/{registry,storybook}}/**/*.*',
  '{package,package-lock,tsconfig}.json',
  '{{vite,postcss,tailwind}.config.*,.env*}',
];

/** The files that a build read, as paths from `workspace`: its modules, and what Node's side opened. */
function filesRead(workspace: string, build: string, log: string): string[] {
  const { modules }: { modules: { id: string }[] } = JSON.parse(
    readFileSync(join(build, 'preview-stats.json'), 'utf8'),
  );
  return (
    [...modules.map(({ id }) => id.replace(/\?.*/, '')), ...readFileSync(log, 'utf8').split('\n')]
      .filter((path) => extname(path) && !/\0|node_modules/.test(path))
      .map((path) => resolve(workspace, path))
      .filter(
        (path) => !path.startsWith(build) && statSync(path, { throwIfNoEntry: false })?.isFile(),
      )
      .map((path) => relative(workspace, path))
      // The settings of tools, in the user's home.
      .filter((path) => !/^\.\..*[/\\]\.\w/.test(path))
  );
}

/** The folder of a Storybook built from `workspace`. The same files are not built twice. */
export function buildStorybook(workspace: string = root): string {
  return buildOnce('storybook', workspace, SEARCHED, (staging) => {
    console.log('Building the Storybook…');
    const home = join(workspace, 'node_modules', 'storybook');
    const { bin }: { bin: string } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
    // A test runner's variables would turn this into a build for tests.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^(VITEST|NODE_ENV$|MODE$|DEV$|PROD$|BASE_URL$)/.test(name),
      ),
    );
    const log = `${staging}.log`;
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [
        `--import=${pathToFileURL(join(import.meta.dirname, 'noteReads.js')).href}`,
        join(home, bin),
        'build',
        '--quiet',
        '--stats-json',
        '--disable-telemetry',
        '--output-dir',
        staging,
      ],
      { cwd: workspace, env: { ...env, MEANWHILE_READS: log }, encoding: 'utf8' },
    );
    try {
      if (status !== 0) throw new UserError(`The Storybook did not build:\n${stdout}${stderr}`);
      return filesRead(workspace, staging, log);
    } finally {
      rmSync(log, { force: true });
    }
  });
}
