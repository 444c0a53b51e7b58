import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import type { Config } from '../Config.ts';
import { git } from '../git.ts';
import { UserError } from '../UserError.ts';
import { buildOnce } from './buildOnce.ts';
import { hashFiles, hashOf } from './hashOf.ts';
import type { Read } from './noteReads.ts';
import { normalizePath } from './pathOf.ts';
import { projectPaths } from './projectPaths.ts';
import { readJson } from './readBuild.ts';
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

/** Where a change, or a new file, can matter without anything importing it. */
function inputsOf(project: string, { inputs, baselines }: BuildSettings): string[] {
  const find = (patterns: string[], ignore?: string[]): string[] =>
    globSync(patterns, { cwd: project, dot: true, ignore, expandDirectories: false });
  // With `:/`, git lists the whole repository, whose other packages a story may import.
  const known = (): string[] =>
    git(project, ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ':/']).split(
      '\0',
    );
  const files = (inputs ? find(inputs) : known()).filter(Boolean);
  const own = [normalizePath(relative(project, resolve(project, baselines))), 'visual-report'];
  const all = files.length > 0 ? files : find(['**'], ['**/{node_modules,.git}/**']);
  // Git usually ignores `.env.local`.
  return [...new Set([...all, ...find(['.env*'])])].filter(
    (file) => !own.some((folder) => file.startsWith(`${folder}/`)),
  );
}

/** This program's part in a build. */
const ownDir = fileURLToPath(new URL('.', import.meta.url));

/** A build that is ours has this file. It has a hash for each file that can change how any module is built. */
export const SETTINGS_FILE = 'meanwhile-review-settings.json';

const SETTING =
  /^(\.\.\/)*(package\.json|[^/]*[-.]lock(\.json|\.yaml)?|[jt]sconfig[^/]*\.json|\.env[^/]*|\.browserslistrc)$/;

/** The files that a build read: all of them, and the scripts that Node ran. Only those of packages have absolute paths. */
function filesRead(
  project: string,
  build: string,
  log: string,
): Record<'all' | 'scripts', string[]> {
  const { modules = [] } =
    readJson<{ modules?: { name?: string }[] }>(join(build, 'preview-stats.json')) ?? {};
  const reads = readFileSync(log, 'utf8')
    .split('\n')
    .flatMap((line): Read[] => (line ? [JSON.parse(line)] : []));
  const isFile = (path: string): boolean =>
    !!statSync(resolve(project, path), { throwIfNoEntry: false })?.isFile();
  const existing = (paths: string[]): string[] =>
    projectPaths(project, paths, [build, ownDir]).filter(isFile);
  const pathsOf = (wanted: Read[0]): string[] =>
    reads.flatMap(([kind, path]) => (kind === wanted ? path : []));
  const packages = pathsOf('package').filter((path) => !path.startsWith(build) && isFile(path));
  const names = modules.map(({ name = '' }) => name.replace(/\?.*/, ''));
  return {
    all: [...existing([...names, ...pathsOf('script'), ...pathsOf('file')]), ...packages],
    scripts: existing(pathsOf('script')),
  };
}

function writeSettings(project: string, build: string, files: string[]): void {
  const hashes = files
    .toSorted()
    .filter((file) => existsSync(resolve(project, file)))
    .map((file) => [file, hashOf(readFileSync(resolve(project, file)))]);
  writeFileSync(join(build, SETTINGS_FILE), JSON.stringify(Object.fromEntries(hashes)));
}

/** A hash of what decides a build apart from the project's files: this program, and the variables that stories can read. */
export function buildConditions(): string {
  const variables = Object.entries(process.env).filter(([name]) =>
    /^(STORYBOOK_(?!DISABLE_TELEMETRY)|VITE_|NEXT_PUBLIC_)/.test(name),
  );
  return hashOf(JSON.stringify([variables, hashFiles(ownDir, globSync('**', { cwd: ownDir }))]));
}

/** The folder of a Storybook built from `project`, kept in `cacheDir`. The same files are not built twice. */
export function buildStorybook(
  project: string,
  settings: BuildSettings,
  cacheDir: string,
  moreEnv: NodeJS.ProcessEnv = {},
): string {
  if (!existsSync(resolve(project, settings.configDir)))
    throw new UserError(
      `There is no ${settings.configDir} in this folder. Run the review in the folder that has it, or set \`configDir\` in meanwhile-review.config.js, or give a built Storybook with --storybook=<folder>.`,
    );
  const command = storybookCommand(project);
  // A test runner's variables would turn this into a build for tests.
  const env = Object.entries({ ...process.env, ...moreEnv }).filter(
    ([name]) => !/^(VITEST|NODE_ENV$|MODE$|DEV$|PROD$|BASE_URL$)/.test(name),
  );
  const inputs = { files: inputsOf(project, settings), more: buildConditions() };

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
      const { all, scripts } = filesRead(project, staging, log);
      const others = inputs.files.filter((file) => SETTING.test(file));
      writeSettings(project, staging, [...scripts, ...others]);
      return all;
    } finally {
      rmSync(log, { force: true });
    }
  });
}
