import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { UserError } from '../UserError.ts';
import { root } from '../workspace.ts';
import { BASELINES } from './baselines.ts';
import { isSamePicture } from './records/pictureFile.ts';

const GET_HISTORY =
  'Run `git fetch --unshallow` in a shallow clone, set `fetch-depth: 0` in GitHub Actions, or use `git clone` in place of a download.';

/** What git printed, or `''` if it failed. */
function git(args: string[], env?: object): string {
  const { status, stdout } = spawnSync('git', args, {
    cwd: root,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  return status === 0 ? stdout.trim() : '';
}

export function resolveRef(ref: string): string {
  const commit = git(['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`]);
  if (!commit)
    throw new UserError(
      `git knows no commit "${ref}" here. Check the name, or fetch it. ${GET_HISTORY}`,
    );
  return commit;
}

/** Whether `commit` has the picture in `file` at `path`. */
export function isCommitted(commit: string, path: string, file: string): boolean {
  const { status, stdout } = spawnSync('git', ['cat-file', 'blob', `${commit}:./${path}`], {
    cwd: root,
    maxBuffer: Infinity,
  });
  return status === 0 && isSamePicture(stdout, readFileSync(file));
}

export function lastApproval(): string {
  const [commit, parent] = git(['log', '-1', '--format=%H %P', '--', BASELINES]).split(' ');
  // The oldest commit of a shallow clone seems to have added every file, whatever it really did.
  const isCutOff = !parent && git(['rev-parse', '--is-shallow-repository']) === 'true';
  if (!commit || isCutOff) {
    throw new UserError(
      `The commit that last approved the baselines is not in this checkout. ${GET_HISTORY}`,
    );
  }
  return commit;
}

/** Builds the Storybook of a commit in a temporary folder. The working tree and index stay as they are. */
export function buildCommit(commit: string): string {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'meanwhile-')));
  try {
    const tree = join(scratch, 'tree');
    const ownIndex = { GIT_INDEX_FILE: join(scratch, 'index') };
    git(['read-tree', commit], ownIndex);
    git(['checkout-index', '--all', `--prefix=${tree.replaceAll('\\', '/')}/`], ownIndex);
    if (!existsSync(join(tree, '.storybook')))
      throw new UserError(`Commit ${commit.slice(0, 7)} has no Storybook to compare with.`);

    const lockfile = (dir: string): string => readFileSync(join(dir, 'package-lock.json'), 'utf8');
    if (lockfile(tree) === lockfile(root)) {
      symlinkSync(join(root, 'node_modules'), join(tree, 'node_modules'), 'junction');
    } else {
      console.log('That commit has other dependencies.');
      const { status } = spawnSync(process.execPath, ['tools/setup/install.js'], {
        cwd: tree,
        stdio: 'inherit',
      });
      if (status !== 0)
        throw new UserError(`The dependencies of ${commit.slice(0, 7)} did not install.`);
    }
    return buildStorybook(tree);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
