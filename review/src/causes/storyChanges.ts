import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf } from '../baselines.ts';
import { readMotion } from '../records/motionFile.ts';
import type { Change, ComparedFiles } from './Change.ts';
import { motionChanges, type MotionChange } from './motionChanges.ts';
import { pictureChanges } from './pictureChanges.ts';
import { readTree, treeChanges } from './treeChanges.ts';

/** Reads a record from both sides. If the approved one will not do, that is the change. */
function recordChanges<Value>(
  { dir, format }: ComparedFiles,
  file: string,
  read: (text: string) => Value,
  differ: (before: Value, after: Value) => Omit<Change, 'files'>[],
): Change[] {
  const files = [file];
  const [before, after] = [join(dir, 'before', file), join(dir, 'after', file)];
  if (!existsSync(after)) return [];
  const what = `the approved ${file.endsWith('.motion.yml') ? 'motion' : 'accessibility tree'}`;
  if (!existsSync(before))
    return format === 1 ? [] : [{ kind: 'record', words: `${what} is missing`, files }];
  const [was, is] = [readFileSync(before, 'utf8'), readFileSync(after, 'utf8')];
  if (was === is) return [];
  let approved: Value;
  try {
    approved = read(was.replace(/^\uFEFF/, ''));
  } catch {
    const words = `${what} cannot be read (a merge conflict, or an edit by hand?)`;
    return [{ kind: 'record', words, files }];
  }
  return differ(approved, read(is)).map((change) => ({ ...change, files }));
}

/** A held indicator stands in the same pose however long its cycle is. */
function isDrawn({ isDuration, after }: MotionChange): boolean {
  return after?.heldAt === undefined || !isDuration;
}

/** All that differs in a view of a story, of which at least one side has files. */
export function storyChanges(compared: ComparedFiles, id: string): Change[] {
  const names = filesOf(id);
  const on = (side: string): string[] =>
    Object.values(names).filter((file) => existsSync(join(compared.dir, side, file)));
  if (on('after').length === 0) return [{ kind: 'removed', words: 'Removed', files: on('before') }];
  if (on('before').length === 0) return [{ kind: 'new', words: 'New', files: on('after') }];

  const records = [
    ...recordChanges(compared, names.motion, readMotion, (before, after) =>
      motionChanges(before, after).map((motion) => ({
        kind: 'motion',
        words: motion.words,
        motion,
        isDrawn: isDrawn(motion),
      })),
    ),
    ...recordChanges(compared, names.tree, readTree, (before, after) =>
      treeChanges(before, after).map((change) => ({ kind: 'tree', ...change })),
    ),
  ];
  const odd = (words: string, outcome: 'added' | 'removed'): Change[] => {
    const files = [names.dark, names.light].filter(
      (file) => compared.outcomes.get(file) === outcome,
    );
    return files.length > 0 ? [{ kind: 'record', words, files }] : [];
  };
  return [
    ...pictureChanges(compared, id, records),
    ...odd('an approved picture is missing', 'added'),
    ...odd('an approved picture is no longer taken', 'removed'),
  ];
}
