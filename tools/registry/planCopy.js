// Decides what becomes of each file when an app copies items or updates them. It writes nothing.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gistOf } from './gistOf.js';
import { blobOf, merge, sourceOf, thisRelease, versionsOf } from './history.js';
import { read, root } from './imports.js';
import { follow } from './items.js';

/**
 * @import { CopyRecord, Origin } from './record.js'
 * @import { Dialect } from './items.js'
 *
 * @typedef {object} Step
 * @property {string} name The file's path in the app's folder of copies.
 * @property {'add' | 'leave' | 'update' | 'merge' | 'conflict' | 'wait' | 'remove' | 'orphan'} action
 * @property {string} [mine] What the app has.
 * @property {string} [base] What it was given, if that is known.
 * @property {string} [theirs] What this release has.
 * @property {string} [merged]
 * @property {Origin} [origin] What the record will say.
 */

/**
 * @param {string} folder
 * @param {string} [within]
 * @returns {string[]} The paths of the files in it.
 */
export function filesIn(folder, within = '') {
  if (!existsSync(folder)) return [];
  return readdirSync(join(folder, within), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(folder, `${within}${entry.name}/`) : within + entry.name,
  );
}

/**
 * @param {string} path
 * @returns {string | undefined} Without the line endings and byte order mark that an editor may add.
 */
function readCopy(path) {
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/^\uFEFF|\r(?=\n)/g, '') : undefined;
}

/**
 * For a copy with no record: the version that it is, apart from formatting.
 * @param {string} mine
 * @param {string} path
 * @param {Dialect} dialect
 * @returns {Promise<Origin | undefined>}
 */
async function recognise(mine, path, dialect) {
  const gist = gistOf(mine, path);
  for (const version of versionsOf(path)) {
    const source = sourceOf(version.blob) ?? '';
    if (gistOf(await dialect.convert(source, path), path) === gist) return { ...version, gist };
  }
  return undefined;
}

/**
 * @param {Step & { mine: string, theirs: string, origin: Origin }} step
 * @param {Origin | undefined} was
 * @returns {Step}
 */
function decide(step, was) {
  const { name, mine, base, theirs, origin } = step;
  if (mine === base) return { ...step, action: 'update' };
  const merged = base === undefined ? undefined : merge(mine, base, theirs);
  if (merged !== undefined) return { ...step, action: 'merge', merged };
  if (gistOf(mine, name) === was?.gist) return { ...step, action: 'update' };
  return { ...step, action: 'conflict', origin: { ...origin, mergeFrom: was?.blob } };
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
  const release = thisRelease();
  /** @type {(name: string) => string} */
  const pathOf = (name) => `src/${dialect.sourceName(name)}`;
  const present = filesIn(folder).filter((name) => /\/.*(?<!\.test)\.([jt]sx?|css)$/.test(name));
  const isCurrent = present.filter((name) => existsSync(join(root, pathOf(name))));
  const { files, packages } = await follow([...entries, ...isCurrent.map(pathOf)], dialect);

  /** @type {Step[]} */
  const steps = [];
  for (const [path, theirs] of files) {
    const name = dialect.copyName(path.replace('src/', ''));
    const mine = readCopy(join(folder, name));
    const origin = { release, blob: blobOf(read(path)), gist: gistOf(theirs, name) };
    const known = recorded[name];
    const beside = readCopy(join(folder, `${name}.new`));
    /** @type {(blob?: string) => Promise<string | undefined>} */
    const textOf = async (blob) => {
      const source = blob && sourceOf(blob);
      return source && dialect.convert(source, path);
    };
    if (mine === undefined) steps.push({ name, action: 'add', theirs, origin });
    else if (beside !== undefined) {
      // An earlier conflict is still open, and the app may be merging in the `.new` file.
      const isInUse = gistOf(beside, name) !== known?.gist;
      const { mergeFrom } = known ?? {};
      const step = { name, mine, base: await textOf(mergeFrom), theirs };
      steps.push(
        isInUse
          ? { ...step, action: 'wait', origin: known }
          : { ...step, action: 'conflict', origin: { ...origin, mergeFrom } },
      );
    } else if (known?.blob === origin.blob)
      steps.push({
        name,
        action: 'leave',
        mine,
        theirs,
        origin: { ...known, mergeFrom: undefined },
      });
    else if (mine === theirs || (!known && gistOf(mine, name) === origin.gist))
      steps.push({ name, action: 'leave', mine, theirs, origin });
    else {
      const was = known ?? (await recognise(mine, path, dialect));
      const base = await textOf(was?.blob);
      steps.push(decide({ name, action: 'conflict', mine, base, theirs, origin }, was));
    }
  }

  for (const name of present.filter((one) => !isCurrent.includes(one))) {
    // The app may keep files of its own here.
    if (!recorded[name] && versionsOf(pathOf(name)).length === 0) continue;
    const mine = readCopy(join(folder, name)) ?? '';
    const was = recorded[name] ?? (await recognise(mine, pathOf(name), dialect));
    const isUnedited = gistOf(mine, name) === was?.gist;
    steps.push(
      isUnedited ? { name, action: 'remove', mine } : { name, action: 'orphan', mine, origin: was },
    );
  }
  return { steps, packages };
}
