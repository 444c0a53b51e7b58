// npm run copy -- <app folder> [name…] [--diff] [--overwrite] [--js]
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { diff } from './history.js';
import { ignoreAdvice } from './ignoreAdvice.js';
import { read, root } from './imports.js';
import { follow, javaScript, kebab, registryItems, TARGET, TYPESCRIPT } from './items.js';
import { filesIn, planCopy } from './planCopy.js';
import { readRecord, writeRecord } from './record.js';

/** @import { Step } from './planCopy.js' */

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
 * @param {string} file
 * @returns {Promise<boolean>}
 */
async function mayOverwrite(file) {
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface(process.stdin, process.stdout);
  const answer = await terminal.question(
    `${file} has changed both in your app and here. Overwrite it? [y/N] `,
  );
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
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
    merge: 'would be merged with your changes',
    conflict: 'has changes of yours that would have to be merged by hand',
    wait: 'is still being merged by hand',
    remove: 'is no longer part of Meanwhile, and would be removed',
    orphan: 'is no longer part of Meanwhile, but has changes of yours',
  };
  for (const { name, action, mine, base, theirs } of steps) {
    if (action === 'leave') continue;
    console.log(`${shown}/${name} ${outcomes[action]}.`);
    if (mine === undefined || theirs === undefined) continue;
    console.log(`--- ${base === undefined ? 'your app' : 'as it was copied'}\n+++ this release`);
    console.log(diff(base ?? mine, theirs));
  }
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
 * @returns {Promise<void>}
 */
async function carryOut({ name, action, theirs = '', merged = '' }, folder, shown) {
  const [path, label] = [join(folder, name), `${shown}/${name}`];
  if (action === 'leave' || action === 'wait') return;
  if (action === 'orphan') {
    console.warn(`Kept ${label}, which is no longer part of Meanwhile, but has changes of yours.`);
  } else if (action === 'remove') {
    rmSync(path);
    console.log(`Removed ${label}, which is no longer part of Meanwhile`);
  } else if (action === 'conflict' && !(await mayOverwrite(label))) {
    writeFileSync(`${path}.new`, theirs);
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, action === 'merge' ? merged : theirs);
    rmSync(`${path}.new`, { force: true });
    console.log(`${action === 'merge' ? 'Merged' : 'Wrote'} ${label}`);
  }
}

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

  const dialect = language === 'js' ? await javaScript() : TYPESCRIPT;
  const plan = await planCopy(folder, entries, record?.files ?? {}, dialect);
  const named = new Set((await follow(entries, dialect)).files.keys());
  const steps = plan.steps.map((step) => {
    const isAsked =
      ['conflict', 'wait'].includes(step.action) ||
      named.has(`src/${dialect.sourceName(step.name)}`);
    const differs =
      step.mine !== undefined && step.theirs !== undefined && step.mine !== step.theirs;
    return overwrite && isAsked && differs
      ? { ...step, action: /** @type {const} */ ('update') }
      : step;
  });
  if (isDiff) return showDiff(steps, shown);

  for (const step of steps) await carryOut(step, folder, shown);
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

  const unmerged = filesIn(folder).filter((name) => name.endsWith('.new'));
  for (const name of unmerged)
    console.error(
      `Kept ${shown}/${name.slice(0, -4)}, which has changes of yours. This release's version is beside it, as .new.`,
    );
  if (unmerged.length === 0) return console.log(`${origins.length} files are in place.`);
  console.error(
    '--diff shows what to bring into your file. Then delete the .new one. To replace yours, add --overwrite.',
  );
  process.exitCode = 1;
}

await copy().catch((/** @type {Error} */ error) => {
  console.error('code' in error ? error.message : `${error.message}\nNothing was copied.`);
  process.exitCode = 2;
});
