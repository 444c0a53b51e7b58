import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BASELINES, isSameFile, picturesIn, storyOf, stylesOf } from './baselines.ts';
import { buildCommit } from './buildCommit.ts';
import { capture } from './capture.ts';
import { editsBehind } from './causes/pictureChanges.ts';
import { git } from './git.ts';
import { approvalOf, filesInDiff } from './history.ts';
import type { Studio } from './openStudio.ts';
import { root } from './project.ts';
import { reportDir } from './Take.ts';
import { UserError } from './UserError.ts';

/** The work under review, which is what is not committed or else the last commit: the commit before it, and its files. */
function currentDiff(): { base: string; files: Set<string> } {
  const isEdited = filesInDiff('HEAD').some((file) => !file.startsWith(`${BASELINES}/`));
  const base = isEdited ? 'HEAD' : 'HEAD^';
  return {
    base: git(root, ['rev-parse', '--verify', base]),
    files: new Set(filesInDiff(base)),
  };
}

/** The files that changed after the styles behind `picture` were approved, up to the commit `base`. */
function changedSinceApproval(picture: string, base: string): string[] {
  const approval = approvalOf(stylesOf(picture), base);
  return approval ? filesInDiff(approval, base) : [];
}

/**
 * Styles are recorded with a picture, so an earlier edit that changed no pixel would be blamed for today's change.
 * Where an edit may be older than the diff, this reads the styles of the commit before the diff. If that
 * commit draws the approved picture, its styles replace the approved ones in the report's `before`.
 */
export async function refreshStyles(studio: Studio): Promise<void> {
  const at = (side: string, file: string): string => join(reportDir, side, file);
  const changed = picturesIn(at('before', '')).filter(
    (picture) => !isSameFile(at('before', picture), at('after', picture)),
  );
  if (changed.length === 0) return;
  const { base, files } = currentDiff();
  if (!base) return;
  const edited = changed.map((picture) => ({ picture, edits: editsBehind(reportDir, picture) }));
  // An only edit has to be the cause.
  const mixed = edited.filter(({ edits }) => new Set(edits.map(({ key }) => key)).size > 1);
  const doubtful = mixed
    .filter(({ picture, edits }) => {
      const sources = edits.flatMap(({ file }) => file ?? []);
      return (
        sources.some((file) => !files.has(file)) ||
        changedSinceApproval(picture, base).some((file) => sources.includes(file))
      );
    })
    .map(({ picture }) => picture);
  if (doubtful.length === 0) return;

  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  try {
    console.log(`Rendering commit ${base.slice(0, 7)}, to tell the new edits from older ones…`);
    const ids = [...new Set(doubtful.map(storyOf))];
    const options = { mayBeBlank: true, known: { pictures: at('after', '') } };
    await capture(studio, buildCommit(base, { mayInstall: false }), ids, dir, options);
    for (const picture of doubtful) {
      const styles = join(dir, stylesOf(picture));
      if (isSameFile(join(dir, picture), at('before', picture)) && existsSync(styles))
        copyFileSync(styles, at('before', stylesOf(picture)));
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    console.log(
      `${error.message.split('\n')[0]} So a cause may also name an older edit that changed no pixel. With --against=${base.slice(0, 7)}, none does.`,
    );
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
