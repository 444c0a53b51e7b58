// Reads the copies that an app has, and works out which version each came from and whether it was edited.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashIgnoringFormat } from './hashIgnoringFormat.js';
import { hasWholeHistory, sourceOf, versionsOf } from './history.js';

/**
 * @import { Origin } from './record.js'
 * @import { Dialect } from './items.js'
 *
 * @typedef {object} Copy
 * @property {string} name The file's path in the app's folder of copies.
 * @property {string} mine What the app has.
 * @property {string} [base] What it was given, if that can be found.
 * @property {boolean} isEdited Formatting does not count.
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
 * @returns {string} Without the line endings and byte order mark that an editor may add.
 */
export function readText(path) {
  return readFileSync(path, 'utf8').replace(/^\uFEFF|\r(?=\n)/g, '');
}

/**
 * @param {string} a
 * @param {string} b
 * @returns {number} How many words only one of them has. Words, since a formatter changes lines.
 */
function distance(a, b) {
  /** @type {Map<string, number>} */
  const surplus = new Map();
  for (const word of a.match(/\w+/g) ?? []) surplus.set(word, (surplus.get(word) ?? 0) + 1);
  for (const word of b.match(/\w+/g) ?? []) surplus.set(word, (surplus.get(word) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

/**
 * @param {string} name
 * @param {string} mine
 * @param {Pick<Origin, 'blob' | 'gist'> | undefined} recorded
 * @param {Dialect} dialect
 * @returns {Promise<Copy>} With no record, its base is the version in the history that is most like it.
 */
export async function traceCopy(name, mine, recorded, dialect) {
  const path = `src/${dialect.sourceName(name)}`;
  /** @type {(blob: string) => Promise<string | undefined>} */
  const textOf = async (blob) => {
    const source = sourceOf(blob);
    return source && dialect.convert(source, path);
  };
  const gist = hashIgnoringFormat(mine, name);
  if (recorded) {
    const base = await textOf(recorded.blob);
    return { name, mine, base, isEdited: mine !== base && gist !== recorded.gist };
  }

  let [base, least] = [/** @type {string | undefined} */ (undefined), Infinity];
  for (const { blob } of versionsOf(path)) {
    const version = (await textOf(blob)) ?? '';
    if (hashIgnoringFormat(version, name) === gist)
      return { name, mine, base: version, isEdited: false };
    // Of two that are equally near, the older can only cause a conflict. The newer could hide one.
    if (distance(version, mine) <= least) [base, least] = [version, distance(version, mine)];
  }
  // In a shallow clone, an old copy would pass for an edit of today's version, and be kept.
  return { name, mine, base: hasWholeHistory() ? base : undefined, isEdited: true };
}
