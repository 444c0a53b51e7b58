import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, isAbsolute, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Config } from '../Config.ts';
import { git } from '../git.ts';
import { UserError } from '../UserError.ts';
import { buildOnce } from './buildOnce.ts';
import { sibling } from './sibling.ts';

export type BuildSettings = Pick<Config, 'baselines' | 'configDir' | 'inputs'>;

const [OLDEST, NEWEST] = [9, 11];

/** The script behind the project's own `storybook` command. */
function storybookCommand(project: string): string {
  let file: string;
  try {
    file = createRequire(join(project, 'package.json')).resolve('storybook/package.json');
  } catch {
    throw new UserError(
      'Storybook is not installed here. Install the dependencies of this project. With Yarn Plug’n’Play, run `yarn meanwhile-review`, and not `npx`.',
    );
  }
  const { version, bin }: { version: string; bin: string | { storybook: string } } = JSON.parse(
    readFileSync(file, 'utf8'),
  );
  const major = Number.parseInt(version);
  if (major < OLDEST)
    throw new UserError(
      `This is Storybook ${version}, and the review needs ${OLDEST} or later. Upgrade with \`npx storybook@latest upgrade\`.`,
    );
  if (major > NEWEST)
    console.log(`This is Storybook ${version}. The review is only tested up to ${NEWEST}.`);
  return join(dirname(file), typeof bin === 'string' ? bin : bin.storybook);
}

/** Where a change, or a new file, can matter without anything importing it. A lockfile stands for the packages. */
function inputsOf(project: string, { inputs, baselines }: BuildSettings): string[] {
  const find = (patterns: string[], ignore?: string[]): string[] =>
    globSync(patterns, { cwd: project, dot: true, ignore, expandDirectories: false });
  // With `:/`, git lists the whole repository, whose other packages a story may import.
  const known = (): string[] =>
    git(project, ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ':/']).split(
      '\0',
    );
  const files = (inputs ? find(inputs) : known()).filter(Boolean);
  const own = [
    relative(project, resolve(project, baselines)).replaceAll('\\', '/'),
    'visual-report',
  ];
  return (files.length > 0 ? files : find(['**'], ['**/{node_modules,.git}/**'])).filter(
    (file) => !own.some((folder) => file.startsWith(`${folder}/`)),
  );
}

/** The files that a build read, as paths from `project`: its modules, and what Node's side opened. */
function filesRead(project: string, build: string, log: string): string[] {
  const stats = join(build, 'preview-stats.json');
  const { modules = [] }: { modules?: { name?: string }[] } = existsSync(stats)
    ? JSON.parse(readFileSync(stats, 'utf8'))
    : {};
  const names = modules.map(({ name = '' }) => name.replace(/\?.*/, ''));
  return (
    [...names, ...readFileSync(log, 'utf8').split('\n')]
      .filter((path) => extname(path) && path.length < 1000 && !/\0|node_modules/.test(path))
      .map((path) => resolve(project, path))
      .filter(
        (path) => !path.startsWith(build) && statSync(path, { throwIfNoEntry: false })?.isFile(),
      )
      .map((path) => relative(project, path))
      // The settings of tools, in the user's home, which on Windows may be on another drive.
      .filter((path) => !/^\.\..*[/\\]\.\w/.test(path) && !isAbsolute(path))
  );
}

/** The folder of a Storybook built from `project`, kept in `cacheDir`. The same files are not built twice. */
export function buildStorybook(project: string, settings: BuildSettings, cacheDir: string): string {
  if (!existsSync(resolve(project, settings.configDir)))
    throw new UserError(
      `There is no ${settings.configDir} in this folder. Run the review in the folder that has it, or set \`configDir\` in meanwhile-review.config.js, or give a built Storybook with --storybook=<folder>.`,
    );
  const command = storybookCommand(project);
  // A test runner's variables would turn this into a build for tests.
  const env = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV$|MODE$|DEV$|PROD$|BASE_URL$)/.test(name),
  );
  const inputs = {
    files: inputsOf(project, settings),
    // Stories can read these variables.
    more: JSON.stringify(
      env.filter(([name]) => /^(STORYBOOK_(?!DISABLE_TELEMETRY)|VITE_|NEXT_PUBLIC_)/.test(name)),
    ),
  };

  return buildOnce(join(cacheDir, 'storybook'), project, inputs, (staging) => {
    console.log('Building the Storybook…');
    const log = `${staging}.log`;
    const flags = ['--quiet', '--stats-json', '--disable-telemetry'];
    const folders = ['--config-dir', settings.configDir, '--output-dir', staging];
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [`--import=${sibling('preload')}`, command, 'build', ...flags, ...folders],
      {
        cwd: project,
        env: { ...Object.fromEntries(env), MEANWHILE_READS: log, STORYBOOK_DISABLE_TELEMETRY: '1' },
        encoding: 'utf8',
        maxBuffer: Infinity,
      },
    );
    try {
      if (status !== 0 || !existsSync(join(staging, 'index.json')))
        throw new UserError(
          `The Storybook did not build:\n${(stdout + stderr).slice(-6000)}\nIf its build needs other steps, run those, or build it yourself and add --storybook=<folder>.`,
        );
      return filesRead(project, staging, log);
    } finally {
      rmSync(log, { force: true });
    }
  });
}
