// The record that an app keeps of the files that were copied into it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

/**
 * @typedef {object} Origin
 * @property {string} release The commit that the file came from.
 * @property {string} blob Git's id of its source there.
 * @property {string} gist What `hashIgnoringFormat` gave for it, as it was copied.
 * @property {string} [mergeFrom] Only in older records, beside a `.new` file: the `blob` that the app's own version came from.
 *
 * @typedef {object} CopyRecord
 * @property {'ts' | 'js'} language
 * @property {Record<string, Origin>} files By their path in the record's folder.
 */

const RECORD = 'meanwhile.json';
const FORMAT = 1;

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * @param {string} path
 * @param {unknown} origin
 * @returns {origin is Origin} Also that the path stays in the folder, since its file may be removed.
 */
const isEntry = (path, origin) =>
  /^([\w-]+\/)+[\w.-]+$/.test(path) &&
  isObject(origin) &&
  typeof origin.release === 'string' &&
  typeof origin.gist === 'string' &&
  [origin.blob, origin.mergeFrom ?? origin.blob].every(
    (blob) => typeof blob === 'string' && /^[\da-f]{40}$/.test(blob),
  );

/**
 * @param {string} folder
 * @returns {CopyRecord | undefined}
 */
export function readRecord(folder) {
  const path = join(folder, RECORD);
  if (!existsSync(path)) return undefined;
  /** @type {(why: string) => Error} */
  const damaged = (why) =>
    new Error(
      `${path} is damaged: ${why}. Restore it from version control, or delete it, and files are recognised by their content.`,
    );

  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  if (/^<{7}/m.test(text)) throw damaged('it has the marks of a merge conflict');
  /** @type {unknown} */
  let json;
  try {
    json = JSON.parse(text);
  } catch {
    throw damaged('it is not JSON in UTF-8');
  }
  if (!isObject(json)) throw damaged('it is not a JSON object');
  const { format, language, files } = json;
  if (typeof format === 'number' && format > FORMAT)
    throw new Error(`${path} is from a later release (format ${format}). Update this checkout.`);
  if (format !== FORMAT) throw damaged(`its "format" is not ${FORMAT}`);
  if (language !== 'ts' && language !== 'js') throw damaged('its "language" is not "ts" or "js"');
  if (!isObject(files)) throw damaged('it has no "files"');

  /** @type {CopyRecord} */
  const record = { language, files: {} };
  for (const [name, origin] of Object.entries(files)) {
    if (!isEntry(name, origin)) throw damaged(`its entry for "${name}" cannot be read`);
    record.files[name] = origin;
  }
  return record;
}

/**
 * @param {string} folder
 * @param {CopyRecord} record
 * @returns {void}
 */
export function writeRecord(folder, { language, files }) {
  const about =
    'Where these files of Meanwhile came from. Its copy command reads this to update them.';
  const head = JSON.stringify({ format: FORMAT, about, license: 'MIT', language }, null, 2);
  // One line for each file, so that it adds little to a pull request.
  const lines = Object.keys(files)
    .sort()
    .map((name) => `    ${JSON.stringify(name)}: ${JSON.stringify(files[name])}`);
  const text = head.replace(/\n\}$/, () => `,\n  "files": {\n${lines.join(',\n')}\n  }\n}\n`);
  // One that says the same is left as the app has formatted it.
  const old = readRecord(folder);
  if (!isDeepStrictEqual(old?.files, JSON.parse(text).files))
    writeFileSync(join(folder, RECORD), text);
}
