// Decides what becomes of each file when an app copies items or updates them. It writes nothing.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, readText, traceCopy } from './appFiles.js';
import { forwarderAt, oldPathsOf } from './forwarders.js';
import { hashIgnoringFormat } from './hashIgnoringFormat.js';
import { blobOf, merge, thisRelease, versionsOf } from './history.js';
import { read, root } from './imports.js';
import { follow } from './items.js';
import { MOVED_EXPORTS, MOVES } from './moves.js';

/**
 * @import { Copy } from './appFiles.js'
 * @import { CopyRecord, Origin } from './record.js'
 * @import { Dialect } from './items.js'
 *
 * @typedef {object} Step
 * @property {string} name The file's path in the app's folder of copies.
 * @property {'leave' | 'add' | 'update' | 'merge' | 'conflict' | 'forward' | 'remove' | 'orphan'} action
 *   An `orphan` has the app's edits, but no place in this release.
 * @property {string} [text] What to write.
 * @property {string} [theirs] What this release has.
 * @property {Copy[]} [copies] What the app has of it, at this path or at older ones.
 * @property {Origin} [origin] What the record will say.
 * @property {string} [movedTo]
 */

/**
 * @param {string} name
 * @param {string} theirs
 * @param {Copy[]} copies
 * @returns {Pick<Step, 'action' | 'text'>} This release's version, with the edits of every copy merged in.
 */
function carryEdits(name, theirs, copies) {
  let [text, hasConflict] = [theirs, false];
  for (const copy of copies) {
    if (copy.mine === copy.base || (!copy.isEdited && copy.base === undefined)) continue;
    const merged = merge(copy.mine, copy.base ?? '', text);
    // Where it merges cleanly, a file that stays in place keeps the app's formatting too.
    if (!copy.isEdited && (merged.hasConflict || copy.name !== name)) continue;
    text = merged.text;
    hasConflict ||= merged.hasConflict;
  }
  if (hasConflict) return { action: 'conflict', text };
  if (text !== theirs) return { action: 'merge', text };
  return { action: copies.length > 0 ? 'update' : 'add', text };
}

/**
 * Files of one release only work with each other. So the plan has all that the app has copied so far,
 * beside `entries` and what those import.
 * @param {string} folder
 * @param {string[]} entries Paths in the checkout.
 * @param {CopyRecord['files']} recorded
 * @param {Dialect} dialect
 * @returns {Promise<{ steps: Step[], packages: string[] }>}
 */
export async function planCopy(folder, entries, recorded, dialect) {
  const { copyName, sourceName, convert } = dialect;
  const release = thisRelease();
  /** @type {(name: string) => string} Where a copy's code is in the checkout now. */
  const homeOf = (name) => `src/${MOVES[sourceName(name)] ?? sourceName(name)}`;
  /** @type {(path: string) => string} */
  const nameOf = (path) => copyName(path.replace('src/', ''));
  /** @type {(name: string) => boolean} */
  const isForwarder = (name) =>
    sourceName(name) in MOVED_EXPORTS &&
    (recorded[name]?.blob === blobOf(forwarderAt(sourceName(name))) ||
      /^export (type )?\{[^}]*\} from \S+\s*$/.test(readText(join(folder, name))));

  /** @type {(name: string) => Promise<Copy>} */
  function trace(name) {
    const known = recorded[name];
    // An earlier release kept a file in conflict as it was, put its own beside it, and recorded that one.
    const origin = existsSync(join(folder, `${name}.new`))
      ? known?.mergeFrom && { blob: known.mergeFrom, gist: '' }
      : known;
    return traceCopy(name, readText(join(folder, name)), origin || undefined, dialect);
  }

  // The app may keep files of its own here.
  const present = filesIn(folder)
    .filter((name) => /\/.*(?<!\.test)\.([jt]sx?|css)$/.test(name))
    .filter(
      (name) =>
        recorded[name] ||
        existsSync(join(root, homeOf(name))) ||
        versionsOf(homeOf(name)).length > 0,
    );
  const gone = await Promise.all(
    present
      .filter((name) => !isForwarder(name) && !existsSync(join(root, 'src', sourceName(name))))
      .map(trace),
  );
  // A private file that has moved is only needed if something still imports it, or if it has edits.
  const unneeded = gone.filter(
    ({ name, isEdited }) => !isEdited && !(sourceName(name) in MOVED_EXPORTS),
  );
  const kept = present.filter((name) => !unneeded.some((copy) => copy.name === name)).map(homeOf);
  const { files, packages } = await follow(
    [...entries, ...kept.filter((path) => existsSync(join(root, path)))],
    dialect,
  );

  /** @type {Step[]} */
  const steps = [];
  for (const [path, theirs] of files) {
    const name = nameOf(path);
    const origin = { release, blob: blobOf(read(path)), gist: hashIgnoringFormat(theirs, name) };
    const moved = gone.filter((copy) => homeOf(copy.name) === path);
    const mine = present.includes(name) ? readText(join(folder, name)) : undefined;
    const known = existsSync(join(folder, `${name}.new`)) ? undefined : recorded[name];
    const isCurrent =
      mine !== undefined &&
      (known?.blob === origin.blob || (!known && hashIgnoringFormat(mine, name) === origin.gist));
    if (isCurrent && !moved.some(({ isEdited }) => isEdited)) {
      steps.push({
        name,
        action: 'leave',
        text: mine,
        theirs,
        origin: { ...(known ?? origin), mergeFrom: undefined },
      });
      continue;
    }
    const copies = [...(mine === undefined ? [] : [await trace(name)]), ...moved];
    const outcome = carryEdits(name, theirs, copies);
    steps.push({
      name,
      ...outcome,
      ...(outcome.text === mine && { action: 'leave' }),
      theirs,
      copies,
      origin,
    });
  }

  const oldPaths = [
    ...entries.flatMap(oldPathsOf),
    ...present.map(sourceName).filter((name) => name in MOVED_EXPORTS),
  ];
  for (const oldPath of new Set(oldPaths)) {
    const [name, source] = [copyName(oldPath), forwarderAt(oldPath)];
    const text = await convert(source, oldPath);
    // In JavaScript, nothing is left of one that only forwards types.
    if (!text.trim()) continue;
    const origin = { release, blob: blobOf(source), gist: hashIgnoringFormat(text, name) };
    const known = recorded[name]?.blob === origin.blob ? recorded[name] : undefined;
    const isCurrent =
      present.includes(name) &&
      (known || hashIgnoringFormat(readText(join(folder, name)), name) === origin.gist);
    const movedTo = nameOf(homeOf(name));
    steps.push({
      name,
      action: isCurrent ? 'leave' : 'forward',
      text,
      origin: known ?? origin,
      movedTo,
    });
  }

  for (const copy of gone.filter(({ name }) => !steps.some((step) => step.name === name))) {
    const movedTo = files.has(homeOf(copy.name)) ? nameOf(homeOf(copy.name)) : undefined;
    const action = copy.isEdited && !movedTo ? 'orphan' : 'remove';
    steps.push({ name: copy.name, action, copies: [copy], movedTo });
  }
  return { steps, packages };
}
