import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { git } from './git.ts';
import { cacheDir, config, root } from './project.ts';
import { buildOnce } from './storybook/buildOnce.ts';
import { buildConditions, buildStorybook } from './storybook/buildStorybook.ts';
import { normalizePath } from './storybook/pathOf.ts';
import { UserError } from './UserError.ts';
import { tempDir } from './tempDir.ts';

/** How to install exactly what each kind of lockfile lists. Yarn 2 and later read the flag of Yarn 1 too. */
const INSTALLS: Record<string, string> = {
  'package-lock.json': 'npm ci --no-audit --no-fund',
  'pnpm-lock.yaml': 'pnpm install --frozen-lockfile',
  'yarn.lock': 'yarn install --frozen-lockfile',
  'bun.lock': 'bun install --frozen-lockfile',
};

const textOf = (file: string): string =>
  existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : '';

/** The project's folder and each one above it, up to the top of the repository, as paths from the project. */
function foldersUp(): string[] {
  const depth = git(root, ['rev-parse', '--show-prefix']).split('/').length;
  return Array.from({ length: depth }, (_, up) => posix.normalize(`./${'../'.repeat(up)}`));
}

/** The folder whose lockfile has the project's dependencies. */
function findLockfile(project: string): { folder: string; name: string } | undefined {
  return foldersUp()
    .flatMap((folder) => Object.keys(INSTALLS).map((name) => ({ folder, name })))
    .find(({ folder, name }) => existsSync(join(project, folder, name)));
}

/** Whether the packages that are installed here are those of the checkout at `project`. */
function canShareModules(project: string): boolean {
  const { folder = '.', name = 'package.json' } = findLockfile(project) ?? {};
  const [here, there] = [join(root, folder), join(project, folder)];
  // In a monorepo, node_modules links to the working tree's own packages, and so would hide a change to them.
  const hasLinks =
    /^packages:/m.test(textOf(join(here, 'pnpm-workspace.yaml'))) ||
    textOf(join(here, 'package.json')).includes('"workspaces"');
  const isSame = textOf(join(here, name)) === textOf(join(there, name));
  return isSame && !hasLinks && !existsSync(join(here, '.pnp.cjs'));
}

function install(project: string, commit: string): void {
  const { folder = '.', name = '' } = findLockfile(project) ?? {};
  const command = config.setup ?? INSTALLS[name] ?? 'npm install --no-audit --no-fund';
  console.log(`That commit needs packages of its own: ${command}`);
  const { status } = spawnSync(command, {
    cwd: config.setup ? project : join(project, folder),
    shell: true,
    stdio: 'inherit',
    // Under Plug'n'Play, these would load the working tree's packages.
    env: { ...process.env, NODE_OPTIONS: undefined },
  });
  if (status !== 0)
    throw new UserError(
      `\`${command}\` failed in a checkout of ${commit.slice(0, 7)}. To run something else there, set \`setup\` in meanwhile-review.config.js.`,
    );
}

/** Under Plug'n'Play, Node finds packages through these options, and ours point at the working tree. */
function plugAndPlayOptions(project: string): NodeJS.ProcessEnv {
  const folder = join(project, findLockfile(project)?.folder ?? '.');
  const [runtime, loader] = [join(folder, '.pnp.cjs'), join(folder, '.pnp.loader.mjs')];
  if (!existsSync(runtime)) return {};
  const forImports = existsSync(loader)
    ? ` --experimental-loader ${pathToFileURL(loader).href}`
    : '';
  return { NODE_OPTIONS: `--require ${JSON.stringify(runtime)}${forImports}` };
}

/**
 * Builds the Storybook of a commit in a temporary folder. The working tree and the index stay as they are.
 * With `mayInstall: false`, a commit that needs packages of its own is an error.
 */
export function buildCommit(commit: string, { mayInstall = true } = {}): string {
  using scratch = tempDir();
  const [top, tree] = [git(root, ['rev-parse', '--show-toplevel']), join(scratch.path, 'tree')];
  const project = join(tree, git(root, ['rev-parse', '--show-prefix']));
  const ownIndex = { GIT_INDEX_FILE: join(scratch.path, 'index') };
  git(top, ['read-tree', commit], ownIndex);
  git(top, ['checkout-index', '--all', `--prefix=${normalizePath(tree)}/`], ownIndex);
  if (!existsSync(join(project, config.configDir)))
    throw new UserError(`Commit ${commit.slice(0, 7)} has no Storybook to compare with.`);
  // Without local settings such as `.env.local`, its stories would differ for no reason in the diff.
  const ignored = git(root, [
    'ls-files',
    '--others',
    '--ignored',
    '--exclude-standard',
    ':(glob).env*',
  ]);
  const local = ignored.split('\n').filter(Boolean);
  for (const file of local) cpSync(join(root, file), join(project, file));
  // So that its files are listed as the working tree's are, and an earlier build of them is found.
  git(tree, ['init', '--quiet']);

  if (canShareModules(project)) {
    for (const modules of foldersUp().map((folder) => join(folder, 'node_modules')))
      if (existsSync(join(root, modules)))
        symlinkSync(join(root, modules), join(project, modules), 'junction');
    return buildStorybook(project, config, cacheDir);
  }
  // These are kept by commit, so that the packages are only installed when there is no build yet.
  const more = JSON.stringify([commit, config.configDir, config.setup, buildConditions()]);
  return buildOnce(join(cacheDir, 'commits'), project, { files: local, more }, (dir) => {
    if (!mayInstall)
      throw new UserError(
        'Its packages would have to be installed, as in a monorepo or with another lockfile.',
      );
    install(project, commit);
    const built = buildStorybook(project, config, scratch.path, plugAndPlayOptions(project));
    cpSync(built, dir, { recursive: true });
    return [];
  });
}
