import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { BASELINES } from './baselines.ts';
import { git } from './git.ts';
import { root } from './project.ts';
import { isSamePicture } from './records/pictureFile.ts';
import { UserError } from './UserError.ts';

const GET_HISTORY =
  'Run `git fetch --unshallow` in a shallow clone, set `fetch-depth: 0` in GitHub Actions, or use `git clone` in place of a download.';

export function resolveRef(ref: string): string {
  const commit = git(root, ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`]);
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

/** The commit that last changed the baselines, if this checkout has it. */
export function findLastApproval(): string | undefined {
  const [commit, parent] = git(root, ['log', '-1', '--format=%H %P', '--', BASELINES]).split(' ');
  // The oldest commit of a shallow clone seems to have added every file, whatever it really did.
  const isCutOff = !parent && git(root, ['rev-parse', '--is-shallow-repository']) === 'true';
  return commit && !isCutOff ? commit : undefined;
}

export function lastApproval(): string {
  const commit = findLastApproval();
  if (!commit) {
    throw new UserError(
      `The commit that last approved the baselines is not in this checkout. Commit ${BASELINES}, if you have not. ${GET_HISTORY}`,
    );
  }
  return commit;
}

/** The files that `git diff` lists, as paths from the project. */
function filesInDiff(...commits: string[]): string[] {
  const folder = `/${git(root, ['rev-parse', '--show-prefix'])}`;
  const files = git(root, ['diff', '--name-only', '-z', ...commits]).split('\0');
  return files.filter(Boolean).map((file) => posix.relative(folder, `/${file}`));
}

/** The files that differ from `commit` in the working tree, with the new ones that git does not track yet. */
export function filesChangedSince(commit: string): string[] {
  const untracked = git(root, ['ls-files', '-z', '--others', '--exclude-standard', ':/']);
  return [...filesInDiff(commit), ...untracked.split('\0').filter(Boolean)];
}

/** The last commit up to `commit` that changed a file of the baselines, or `''`. */
export function approvalOf(file: string, commit: string): string {
  const path = posix.join(BASELINES, file);
  return git(root, ['--literal-pathspecs', 'log', '-1', '--format=%H', commit, '--', path]);
}

/** The commit before the work under review, which is what is not committed or else the last commit. */
export function commitBefore(): string {
  const isEdited = filesInDiff('HEAD').some((file) => !file.startsWith(`${BASELINES}/`));
  return git(root, ['rev-parse', '--verify', isEdited ? 'HEAD' : 'HEAD^']);
}
