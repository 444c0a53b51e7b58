// npm run copy -- <app folder> [name…] [--diff] [--overwrite] [--js]
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  rmdirSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { filesIn, readText } from './appFiles.js';
import { hashIgnoringFormat } from './hashIgnoringFormat.js';
import { diff, diffOfEdit, sidesOf } from './history.js';
import { ignoreAdvice } from './ignoreAdvice.js';
import { read, root } from './imports.js';
import { follow, javaScript, kebab, registryItems, TARGET, TYPESCRIPT } from './items.js';
import { planCopy } from './planCopy.js';
import { readRecord, writeRecord } from './record.js';

/**
 * @import { Copy } from './appFiles.js'
 * @import { Step } from './planCopy.js'
 */

const FLAGS = ['diff', 'overwrite', 'js'];
const items = registryItems();
const USAGE = `Usage: npm run copy -- <app folder> [name…] [--diff] [--overwrite] [--js]
With no name, it updates what the app has copied.
Names: ${items.map(({ name }) => name).join(', ')}`;

/**
 * @param {string} a
 * @param {string} b
 * @returns {number} The share of pairs of letters that the two have in common.
 */
function likeness(a, b) {
  const pairs = Array.from({ length: a.length - 1 }, (_, at) => a.slice(at, at + 2));
  return (2 * pairs.filter((pair) => b.includes(pair)).length) / (a.length + b.length);
}

/**
 * @param {string} typed
 * @returns {string} The first file of the item of that name.
 */
function entryOf(typed) {
  const wanted = kebab(typed);
  const entry = items.find(({ name }) => name === wanted)?.files[0];
  if (entry) return entry.path;
  const near = items
    .map(({ name }) => name)
    .sort((a, b) => likeness(wanted, b) - likeness(wanted, a));
  throw new Error(`There is no "${typed}". The nearest names are ${near.slice(0, 4).join(', ')}.`);
}

/**
 * @param {Pick<Copy, 'name' | 'mine' | 'base'>} copy
 * @returns {string}
 */
function yourEdit({ name, mine, base }) {
  if (base === undefined)
    return `This checkout's history does not have the version of ${name} that you copied.`;
  return `--- ${name}, as it was copied\n+++ with your edit\n${diffOfEdit(base, mine)}`;
}

/**
 * @param {Step[]} steps
 * @param {string} shown The folder, as it is named in messages.
 * @returns {void}
 */
function showDiff(steps, shown) {
  const outcomes = {
    add: 'would be added',
    update: 'would be updated',
    merge: 'would be merged with your edits',
    conflict: 'would get conflict markers',
    forward: 'would forward its exports',
    remove: 'would be removed',
    orphan: 'has edits of yours, but is no longer part of Meanwhile',
  };
  for (const { name, action, theirs, copies = [], movedTo } of steps) {
    if (action === 'leave') continue;
    console.log(
      `${shown}/${name} ${outcomes[action]}.${movedTo ? ` Its code is now in ${movedTo}.` : ''}`,
    );
    const [first] = copies;
    if (action === 'conflict' || action === 'orphan') {
      for (const copy of copies.filter(({ isEdited }) => isEdited)) console.log(yourEdit(copy));
    } else if (first && theirs !== undefined && (first.base ?? first.mine) !== theirs) {
      console.log(
        `--- ${first.name}, as it was copied\n+++ this release\n${diff(first.base ?? first.mine, theirs)}`,
      );
    }
  }
  const unsettled = steps.filter(({ action }) => action === 'conflict' || action === 'orphan');
  if (unsettled.length > 0)
    console.log(`You would have to settle: ${unsettled.map(({ name }) => name).join(', ')}`);
  console.log(
    steps.some(({ action }) => action !== 'leave')
      ? 'Nothing was written.'
      : 'Nothing has changed here since it was copied.',
  );
}

/**
 * @param {Step} step
 * @param {string} folder
 * @param {string} shown
 * @returns {void}
 */
function carryOut({ name, action, text = '', movedTo }, folder, shown) {
  const [path, label] = [join(folder, name), `${shown}/${name}`];
  rmSync(`${path}.new`, { force: true });
  if (action === 'leave') return;
  if (action === 'remove') {
    rmSync(path);
    if (readdirSync(dirname(path)).length === 0) rmdirSync(dirname(path));
    console.log(`Removed ${label}${movedTo ? `, whose code is now in ${movedTo}` : ''}`);
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  const verb = action === 'merge' ? 'Merged' : action === 'conflict' ? 'Conflict in' : 'Wrote';
  console.log(`${verb} ${label}${action === 'forward' ? `, which forwards to ${movedTo}` : ''}`);
}

/**
 * Ends the command with 1: the app has something to settle.
 * @param {string[]} lines
 * @returns {void}
 */
function askToSettle(...lines) {
  console.error(lines.join('\n'));
  process.exitCode = 1;
}

const HOW_TO_SETTLE =
  'In each, keep the part marked "this release", make your edit again there, and delete the rest with the markers. --diff shows your edits. --overwrite drops them.';

/** @returns {Promise<void>} */
async function copy() {
  const words = process.argv.slice(2);
  if (words.includes('--help')) return console.log(USAGE);
  const unknown = words.find((word) => word.startsWith('-') && !FLAGS.includes(word.slice(2)));
  if (unknown) throw new Error(`There is no option ${unknown}.\n${USAGE}`);
  // Without its `--`, npm keeps a flag for itself. It then leaves a trace, which is empty for `--diff`.
  const [isDiff, overwrite, wantsJs] = FLAGS.map(
    (flag) => words.includes(`--${flag}`) || `npm_config_${flag}` in process.env,
  );
  const [appFolder, ...names] = words.filter((word) => !word.startsWith('-'));
  if (!appFolder) throw new Error(USAGE);

  // npm runs a script in the checkout, but the path is meant from where the command was typed.
  const app = resolve(process.env.INIT_CWD ?? '.', appFolder);
  if (!existsSync(join(app, 'package.json')))
    throw new Error(`There is no package.json in ${app}. Give the top folder of your app.`);
  if (app === resolve(root))
    throw new Error(`${app} is Meanwhile's own checkout. Give your app's folder.`);
  const entries = names.map(entryOf);
  const shown = existsSync(join(app, 'src')) ? `src/${TARGET}` : TARGET;
  const folder = join(app, shown);

  const record = readRecord(folder);
  const had = filesIn(folder);
  if (entries.length === 0 && had.length === 0)
    throw new Error(`${app} has no copies to update in ${shown}.\n${USAGE}`);
  const hasTs = had.some((name) => /\.tsx?$/.test(name));
  const language =
    record?.language ??
    (!hasTs && (wantsJs || had.some((name) => /\.jsx?$/.test(name))) ? 'js' : 'ts');
  if (wantsJs && language === 'ts')
    throw new Error(
      `${shown} holds TypeScript. To change to JavaScript, remove that folder first.`,
    );

  // Work on a conflict is never merged again, nor overwritten unasked.
  const unsettled = had.flatMap((name) => {
    const sides = sidesOf(readText(join(folder, name)));
    return sides ? { name, ...sides } : [];
  });
  if (unsettled.length > 0 && isDiff)
    return unsettled.forEach((copy) =>
      console.log(`${shown}/${copy.name} has conflict markers.\n${yourEdit(copy)}`),
    );
  if (unsettled.length > 0 && !overwrite)
    return askToSettle(
      'Nothing was copied. These files still have conflict markers:',
      ...unsettled.map(({ name }) => `  ${shown}/${name}`),
      HOW_TO_SETTLE,
    );
  const inUse = had
    .filter((name) => name.endsWith('.new') && !overwrite && !isDiff)
    .find(
      (name) =>
        hashIgnoringFormat(readText(join(folder, name)), name.slice(0, -4)) !==
        record?.files[name.slice(0, -4)]?.gist,
    );
  if (inUse)
    return askToSettle(
      `Nothing was copied. ${shown}/${inUse} has edits of yours. Put it in place of the file beside it, or delete it.`,
    );

  const dialect = language === 'js' ? await javaScript() : TYPESCRIPT;
  const plan = await planCopy(folder, entries, record?.files ?? {}, dialect);
  const named = new Set((await follow(entries, dialect)).files.keys());
  const steps = plan.steps.map(
    /** @returns {Step} */ (step) => {
      const { name, action, text, theirs } = step;
      if (!overwrite) return step;
      if (action === 'orphan') return { ...step, action: 'remove' };
      const isAsked = !!sidesOf(text ?? '') || named.has(`src/${dialect.sourceName(name)}`);
      return isAsked && theirs !== undefined && text !== theirs
        ? { ...step, action: 'update', text: theirs }
        : step;
    },
  );
  if (isDiff) return showDiff(steps, shown);

  /** @type {(wanted: Step['action']) => string[]} */
  const listed = (wanted) =>
    steps.filter(({ action }) => action === wanted).map(({ name }) => `  ${shown}/${name}`);
  if (listed('orphan').length > 0)
    return askToSettle(
      'Nothing was copied. These files have edits of yours, but are no longer part of Meanwhile:',
      ...listed('orphan'),
      '--diff shows your edits. Move the files out of this folder to keep them, or add --overwrite to remove them.',
    );

  for (const step of steps) carryOut(step, folder, shown);
  const origins = steps.flatMap(({ name, origin }) => (origin ? [[name, origin]] : []));
  writeRecord(folder, { language, files: Object.fromEntries(origins) });
  writeFileSync(join(folder, 'LICENSE'), read('LICENSE'));

  const manifest = readFileSync(join(app, 'package.json'), 'utf8');
  const missing = plan.packages.filter(
    (name) => !manifest.includes(`"${name.replace(/(?!^)@.*/, '')}"`),
  );
  if (missing.length > 0)
    console.log(
      `In your app, also run: npm install ${missing.map((name) => `"${name}"`).join(' ')}`,
    );
  if (had.length === 0 && language === 'ts' && !existsSync(join(app, 'tsconfig.json')))
    console.log(
      'These files are TypeScript, which Vite compiles in any app. For JavaScript, remove them and copy with --js.',
    );
  const advice = ignoreAdvice(app, shown);
  if (advice.length > 0 && steps.some(({ action }) => action === 'add'))
    console.log(
      `The copies keep their own formatting and file names. If your rules object, add:\n${advice.join('\n')}`,
    );

  if (listed('conflict').length === 0) return console.log(`${origins.length} files are in place.`);
  askToSettle(
    'Your edits conflict with this release, so these files have conflict markers:',
    ...listed('conflict'),
    HOW_TO_SETTLE,
  );
}

await copy().catch((/** @type {Error} */ error) => {
  console.error('code' in error ? error.message : `${error.message}\nNothing was copied.`);
  process.exitCode = 2;
});
