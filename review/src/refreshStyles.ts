import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf, isSameFile, picturesIn, storyOf, stylesOf, viewOf } from './baselines.ts';
import { buildCommit } from './buildCommit.ts';
import { capture } from './capture.ts';
import { editsBehind } from './causes/pictureChanges.ts';
import { commitBefore } from './history.ts';
import type { Renderer } from './openRenderer.ts';
import { reportDir } from './Snapshots.ts';
import { UserError } from './UserError.ts';
import { tempDir } from './tempDir.ts';

/**
 * Styles are recorded with a picture, so an earlier edit that changed no pixel would be blamed for today's change.
 * Where a picture has several possible causes, this reads the styles of the commit before the diff. If that
 * commit draws the approved picture, its styles replace the approved ones in the report's `before`.
 */
export async function refreshStyles(renderer: Renderer): Promise<void> {
  const at = (side: string, file: string): string => join(reportDir, side, file);
  const changed = picturesIn(at('before', '')).filter(
    (picture) => !isSameFile(at('before', picture), at('after', picture)),
  );
  const doubtful = changed.filter((picture) => {
    const edits = new Set(editsBehind(reportDir, picture).map(({ key }) => key)).size;
    const { motion } = filesOf(viewOf(picture));
    // An only edit has to be the cause, unless the pose of an animation has changed too.
    return edits > 1 || (edits === 1 && !isSameFile(at('before', motion), at('after', motion)));
  });
  const base = doubtful.length > 0 && commitBefore();
  if (!base) return;

  using scratch = tempDir();
  const dir = scratch.path;
  try {
    console.log(`Rendering commit ${base.slice(0, 7)}, to tell the new edits from older ones…`);
    const ids = [...new Set(doubtful.map(storyOf))];
    const options = { mayBeBlank: true, known: { pictures: at('after', '') } };
    await capture(renderer, buildCommit(base, { mayInstall: false }), ids, dir, options);
    for (const picture of doubtful) {
      const styles = join(dir, stylesOf(picture));
      if (isSameFile(join(dir, picture), at('before', picture)) && existsSync(styles))
        copyFileSync(styles, at('before', stylesOf(picture)));
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    console.log(
      `That commit was not rendered, so a cause may also name an older edit that changed no pixel. To rule that out, use --against=${base.slice(0, 7)}.\nThe reason: ${error.message}`,
    );
  }
}
