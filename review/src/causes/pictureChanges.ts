import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { filesOf, stylesOf, THEMES, type Theme } from '../baselines.ts';
import { originOf } from '../records/pictureFile.ts';
import { readStyles } from '../records/stylesFile.ts';
import type { Change, ComparedFiles } from './Change.ts';
import { pixelChange, type PixelChange } from './pixelChange.ts';
import { together, type Edit } from './Edit.ts';
import { styleChanges } from './styleChanges.ts';

type Themed = PixelChange & { theme: Theme };

function measured(found: Themed[]): Pick<Change, 'detail' | 'pixels' | 'marks'> {
  const widest = found.reduce((a, b) => (b.count > a.count ? b : a));
  const counts = found.map(({ count, theme }, index) => {
    const unit = index > 0 ? '' : count === 1 ? ' pixel' : ' pixels';
    return `${count.toLocaleString('en')}${unit} in ${theme}`;
  });
  return {
    pixels: widest.count,
    detail: `${counts.join(' and ')}, within ${widest.where}`,
    marks: Object.fromEntries(
      found.map(({ theme, box }) => [theme, { before: [box], after: [box] }]),
    ),
  };
}

export function editsBehind(dir: string, picture: string): Edit[] {
  const [before, after] = ['before', 'after'].map((side) =>
    readStyles(join(dir, side, stylesOf(picture))),
  );
  return before && after ? styleChanges(before, after) : [];
}

/**
 * Puts each changed picture of a view down to edits of styles or markup, or to the changes of its
 * `records`, and only failing those to its pixels. It gives all changes, those of the records included.
 */
export function pictureChanges(
  { dir, outcomes, places }: ComparedFiles,
  id: string,
  records: Change[],
): Change[] {
  const moved = records.filter((change) => change.kind === 'motion' && change.isDrawn);
  const reworded = records.filter((change) => change.kind === 'tree' && change.isDrawn);
  const boxes = (places[id] ?? [])
    .filter(({ name }) => moved.some(({ motion }) => motion?.name === name))
    .map(({ box }) => box);
  // What no longer moves has no box to look in.
  const hasStopped = moved.some(({ motion }) => !motion?.after);
  const size = ({ width, height }: PNG): string => `${width} × ${height}`;
  const explain = (changes: Change[], files: string[]): void => {
    for (const change of changes) change.files = [...change.files, ...files];
  };
  const hasBothThemes = THEMES.every((theme) =>
    ['changed', 'same'].includes(outcomes.get(filesOf(id)[theme]) ?? ''),
  );

  const own: Change[] = [];
  const [recoloured, rest]: [Themed[], Themed[]] = [[], []];
  for (const theme of THEMES) {
    const files = [filesOf(id)[theme]];
    const [file = ''] = files;
    if (outcomes.get(file) !== 'changed') continue;

    const edits = editsBehind(dir, file);
    if (edits.length > 0) {
      // The tree has better words for a text, for a thing that comes or goes, and for a new state.
      const hasNewState = reworded.some(({ aspect }) => aspect === 'state');
      const told = edits.filter(({ kind, isContent, isSwap }) =>
        kind === 'markup' ? isContent && reworded.length > 0 : isSwap && hasNewState,
      );
      const { name, file: source } = told[0] ?? {};
      for (const change of reworded) {
        change.marks = { ...change.marks, [theme]: together(told.map(({ marks }) => marks)) };
        if (told.length > 0) Object.assign(change, { name, file: source, source });
      }
      explain([...moved, ...reworded], files);
      for (const { marks, isContent, isSwap: _, ...edit } of edits.filter(
        (one) => !told.includes(one),
      ))
        own.push({
          ...edit,
          files,
          marks: { [theme]: marks },
          theme: hasBothThemes ? theme : undefined,
          hides: isContent,
        });
      continue;
    }

    const [old, now] = [
      readFileSync(join(dir, 'before', file)),
      readFileSync(join(dir, 'after', file)),
    ];
    const [before, after] = [PNG.sync.read(old), PNG.sync.read(now)];
    const [across, down] = [originOf(now).x - originOf(old).x, originOf(now).y - originOf(old).y];
    const isResized = size(before) !== size(after);
    // A picture is cropped to what is painted, so a new pose or a new text moves its edges.
    if ((isResized || across || down) && moved.length + reworded.length > 0) {
      explain([...moved, ...reworded], files);
      continue;
    }
    if (!isResized && (across || down)) {
      own.push({ kind: 'size', words: `moved by ${across} px across and ${down} px down`, files });
      continue;
    }
    if (isResized) {
      own.push({ kind: 'size', words: `size ${size(before)} → ${size(after)}`, files });
      continue;
    }
    const found = pixelChange(before, after, boxes);
    if (found?.colours) recoloured.push({ ...found, theme });
    else if (found && !hasStopped) rest.push({ ...found, theme });
    else if (moved.length > 0) explain(moved, files);
    else own.push({ kind: 'pixels', words: 'pixels', files, detail: `transparency in ${theme}` });
  }

  const picturesOf = (found: Themed[]): string[] => found.map(({ theme }) => filesOf(id)[theme]);
  for (const [swap, found] of Map.groupBy(recoloured, ({ colours }) => colours?.join(' → '))) {
    const { theme, colours } = found[0] ?? {};
    const words = `colour ${swap}${found.length === 1 ? ` in ${theme}` : ''}`;
    own.push({ kind: 'colour', words, colours, files: picturesOf(found), ...measured(found) });
  }
  const files = picturesOf(rest);
  if (rest.length > 0 && reworded.length === 0)
    own.push({ kind: 'pixels', words: 'pixels', files, ...measured(rest) });
  else if (rest.length > 0) {
    for (const change of reworded) Object.assign(change, measured(rest));
    explain(reworded, files);
  }

  // What a style hides or shows also leaves or enters the tree, and that is no second edit.
  const hiding = own.filter(({ hides }) => hides);
  const following = reworded.filter(({ aspect }) => hiding.length > 0 && aspect === 'presence');
  explain(
    hiding,
    following.flatMap((change) => change.files),
  );
  return [...records.filter((change) => !following.includes(change)), ...own];
}
