import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BASELINES, storyOf } from '../baselines.ts';
import { clearestFirst, type Cause } from '../causes/Cause.ts';
import { git } from '../git.ts';
import { root } from '../project.ts';
import { approvalOf, isCommitted } from '../history.ts';
import { pictureOf } from './pictures.ts';
import type { Pictures } from './Summary.ts';

export interface Committed {
  /** The commit that has the pictures from before. */
  base: string;
  /** The folder of the baselines, from the top of the repository. */
  folder: string;
  of: (cause: Cause) => Pictures | undefined;
}

/** Finds the baselines that show a cause, in `base` and in the commit that is checked out. A comment can show those. */
export function committedPictures(dir: string, base: string): Committed {
  function of(cause: Cause): Pictures | undefined {
    const [story] = clearestFirst(cause);
    const file = story && pictureOf(story)?.file;
    if (!file) return undefined;
    const find = (side: string, commit: string, name: string): string | null | undefined => {
      if (!existsSync(join(dir, side, file))) return undefined;
      return isCommitted(commit, `${BASELINES}/${name}`, join(dir, side, file)) ? name : null;
    };
    const former = file.replace(storyOf(file), story.formerly ?? storyOf(file));
    const after = find('after', 'HEAD', file);
    const commit = after ? approvalOf(file, 'HEAD') : undefined;
    return { before: find('before', base, former), after, commit };
  }
  return { base, of, folder: git(root, ['rev-parse', '--show-prefix']) + BASELINES };
}
