// What git knows of earlier releases. A checkout with no history, or no git, only gives fewer answers.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { read, root } from './imports.js';

/**
 * @param {string[]} args
 * @returns {string | undefined}
 */
function ask(...args) {
  // A download that was unpacked inside another repository must not get that one's answers.
  if (!existsSync(join(root, '.git'))) return undefined;
  const { status, stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

/** @returns {boolean} */
export function hasWholeHistory() {
  return ask('rev-parse', '--is-shallow-repository')?.trim() === 'false';
}

/** @returns {string} */
export function thisRelease() {
  return ask('rev-parse', '--short=7', 'HEAD')?.trim() ?? JSON.parse(read('package.json')).version;
}

/**
 * @param {string} source
 * @returns {string} The id that git gives it.
 */
export function blobOf(source) {
  return createHash('sha1')
    .update(`blob ${Buffer.byteLength(source)}\0${source}`)
    .digest('hex');
}

/**
 * @param {string} blob
 * @returns {string | undefined}
 */
export function sourceOf(blob) {
  return ask('cat-file', 'blob', blob);
}

/**
 * @param {string} path
 * @returns {{ release: string, blob: string }[]} Every version that the file has had, newest first.
 */
export function versionsOf(path) {
  const log = ask('log', '--raw', '--no-abbrev', '--no-renames', '--format=%H', '--', path) ?? '';
  return [...log.matchAll(/^(\w{7})\w+\n+:\d+ \d+ \w+ (\w+) [AM]/gm)].map(
    ([, release = '', blob = '']) => ({ release, blob }),
  );
}

/**
 * Runs git on some texts, as files with those names.
 * @param {string[]} command
 * @param {Record<string, string>} texts
 * @returns {import('node:child_process').SpawnSyncReturns<string>}
 */
function onTexts(command, texts) {
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  try {
    for (const [name, text] of Object.entries(texts)) writeFileSync(join(dir, name), text);
    return spawnSync('git', [...command, ...Object.keys(texts)], { cwd: dir, encoding: 'utf8' });
  } finally {
    rmSync(dir, { recursive: true });
  }
}

/**
 * @param {string} mine
 * @param {string} base
 * @param {string} theirs
 * @returns {{ text: string, hasConflict: boolean }} Both changes, with git's markers where they touch.
 */
export function merge(mine, base, theirs) {
  const labels = ['-L', 'your app', '-L', 'as it was copied', '-L', 'this release'];
  const { status, stdout } = onTexts(['merge-file', '--stdout', '--diff3', ...labels], {
    mine,
    base,
    theirs,
  });
  // Up to 127, the status counts the conflicts.
  if (status === null || status > 127)
    throw new Error('Merging your edits needs git, which could not be run.');
  return { text: stdout, hasConflict: status > 0 };
}

const CONFLICT = /^<{7} your app\n([^]*?)^\|{7} .*\n([^]*?)^={7}\n[^]*?^>{7} .*\n/gm;

/**
 * @param {string} text
 * @returns {{ mine: string, base: string } | undefined} If it has markers of `merge`, the text with each of those two sides.
 */
export function sidesOf(text) {
  if (!/^(<{7} your app|>{7} this release)$/m.test(text)) return undefined;
  return { mine: text.replace(CONFLICT, '$1'), base: text.replace(CONFLICT, '$2') };
}

/**
 * @param {string} before
 * @param {string} after
 * @param {string[]} flags
 * @returns {string} The hunks of a unified diff.
 */
export function diff(before, after, ...flags) {
  const command = ['diff', '--no-index', '--no-color', '--no-ext-diff', ...flags];
  const { error, stdout } = onTexts(command, { before, after });
  if (error) throw new Error('--diff needs git, which was not found.');
  return stdout.slice(stdout.indexOf('\n@@') + 1);
}

/**
 * @param {string} before
 * @param {string} after
 * @returns {string} A diff, or only the lines with other words if a formatter has changed most of the rest.
 */
export function diffOfEdit(before, after) {
  const byLine = diff(before, after);
  // Quotes, commas and brackets are no words. With a space on every line, git compares the whole text as one.
  const byWord = diff(
    before,
    after.replaceAll('\n', ' \n'),
    '--word-diff-regex=[[:alnum:]_]+|[-+*/%!?&=<>.]|[|][|]',
  );
  const edited = byWord.match(/^.*(\[-.*-\]|\{\+.*\+\}).*\n/gm) ?? [];
  const changed = byLine.match(/^[-+]/gm) ?? [];
  return edited.length > 0 && changed.length > 4 * edited.length
    ? edited.join('').replaceAll(' \n', '\n')
    : byLine;
}
