import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { inHouseStyle, newApp as appFor } from '../testing/newApp.ts';
import { Sandbox } from '../testing/Sandbox.ts';
import { hashIgnoringFormat } from './hashIgnoringFormat.js';
import { registryItems } from './items.js';

// A checkout that was never set up, and in which later releases are made.
const checkout = new Sandbox();
rmSync(join(checkout.dir, 'node_modules'));
const first = checkout.git('rev-parse', '--short=7', 'HEAD');
beforeEach(() => void checkout.git('reset', '--hard', first));
afterAll(() => checkout[Symbol.dispose]());

const ARC = 'spinners/ArcSpinner.tsx';
const SHARED = 'spinners/Indicator.css';

function release(name: string, from: string, to: string) {
  checkout.edit(`src/${name}`, from, to);
  checkout.commit();
}

const newApp = (manifest?: object) => appFor(checkout.dir, manifest);

test('a formatter changes the gist of no file, and an edit does', async () => {
  const files = new Map(
    registryItems().flatMap((item) => item.files.map(({ path, content }) => [path, content])),
  );
  const changed = [];
  for (const [path, content] of files)
    if (
      hashIgnoringFormat(await inHouseStyle(path, content), path) !==
      hashIgnoringFormat(content, path)
    )
      changed.push(path);
  expect(changed).toEqual([]);
  const edits = [
    "a('b c')",
    "a('bc')",
    "a('b c') // Why",
    "a('b c') || d",
    "a('b c') && d",
    "import 'e'; a('b c')",
    'x = a / (b - 1)',
    'x = a / b - 1',
    'return (a && b) || c',
    'return a && (b || c)',
    'return (a + b) * c',
    'return a + b * c',
    'f(() => ({ a }))',
    'f(() => { a })',
    'x = /a b/',
    'x = /ab/',
    '<p>a b</p>',
    '<p>ab</p>',
    'f(a, -1)',
    'f(a - 1)',
    '`${a} ${b}`',
    '`${a}${b}`',
  ].map((code) => hashIgnoringFormat(code, 'a.ts'));
  const rules = ['.a:not(b) {}', '.a :not(b) {}', 'a { margin: 1 0 }', 'a { margin: 10 }'];
  edits.push(...rules.map((css) => hashIgnoringFormat(css, 'a.css')));
  expect(new Set(edits).size).toBe(edits.length);
});

test('records the release and the licence', () => {
  const { copy, read } = newApp();
  expect(copy('ArcSpinner').status).toBe(0);
  expect(JSON.parse(read('meanwhile.json'))).toMatchObject({
    format: 1,
    license: 'MIT',
    files: { [ARC]: { release: first } },
  });
  expect(read('LICENSE')).toContain('MIT License');
});

test('leaves what has not changed here, however the app has formatted or edited it', async () => {
  const { copy, all, reformat, write } = newApp();
  copy('ring-spinner');
  await reformat();
  write(SHARED, '\uFEFFmine\r\n');
  const before = all();
  release('spinners/DotsSpinner.css', '{', '{ order: 1;');
  const { status, stdout } = copy('arc-spinner');
  expect([status, stdout.match(/Wrote/g)!.length]).toEqual([0, 3]);
  expect(all()).toMatchObject(before);
  expect(copy('arc-spinner', '--overwrite').status).toBe(0);
  expect(all()[SHARED]).toContain('.meanwhile-indicator');
});

test.each(['a record', 'no record'])(
  'with %s, an update replaces what was only formatted, in every item',
  async (kind) => {
    const { copy, folder, read, reformat } = newApp();
    copy('arc-spinner');
    await reformat();
    if (kind === 'no record') rmSync(join(folder, 'meanwhile.json'));
    release(ARC, 'thickness: 12,', 'thickness: 13,');
    expect(copy('compose')).toMatchObject({ status: 0, stderr: '' });
    expect(read(ARC)).toContain('thickness: 13,');
    expect(copy().stdout).not.toMatch(/Wrote|Merged/);
  },
);

test('--diff shows what has changed here and writes nothing, and an update then keeps an edit elsewhere', () => {
  const { copy, all, edit, read } = newApp();
  copy('arc-spinner');
  edit(ARC, 'The width of the arc', 'Our width');
  release(ARC, 'thickness: 12,', 'thickness: 13,');
  const before = all();
  const { stdout } = copy('--diff');
  expect(stdout).toMatch(/would be merged[^]*\n-.*thickness: 12[^]*\n\+.*thickness: 13/);
  expect([stdout.includes('Our width'), all()]).toEqual([false, before]);
  expect(copy().status).toBe(0);
  expect(read(ARC)).toMatch(/Our width[^]*thickness: 13/);
});

test.each(['a record', 'no record'])(
  'with %s, where both have changed one line, the file has markers, and nothing more is copied until they are gone',
  (kind) => {
    const { copy, folder, edit, read, all } = newApp();
    copy('arc-spinner');
    edit(ARC, 'thickness: 12,', 'thickness: 5,');
    if (kind === 'no record') rmSync(join(folder, 'meanwhile.json'));
    release(ARC, 'thickness: 12,', 'thickness: 13,');
    expect(copy()).toMatchObject({ status: 1, stderr: expect.stringContaining(ARC) });
    expect(read(ARC)).toMatch(
      /<{7}.*\n.*thickness: 5,.*\n\|{7}.*\n.*thickness: 12,.*\n={7}\n.*thickness: 13,/,
    );
    release(ARC, 'The width of the arc', 'Its width');
    const before = all();
    expect([copy().status, all()]).toEqual([1, before]);
    expect(copy('--diff').stdout.match(/^[-+][^-+].*/gm)).toEqual([
      expect.stringContaining('thickness: 12'),
      expect.stringContaining('thickness: 5'),
    ]);
    edit(ARC, /<{7}.*\n(.*\n)[^]*>{7}.*\n/, '$1');
    expect(copy().status).toBe(0);
    expect(read(ARC)).toMatch(/Its width[^]*thickness: 5,/);
  },
);

test.each([false, true])(
  '--overwrite settles a conflict, also one that is open: %s',
  async (isOpen) => {
    const { copy, edit, read, reformat } = newApp();
    copy('arc-spinner');
    await reformat();
    edit(ARC, 'thickness: 12', 'thickness: 5');
    release(ARC, 'thickness: 12,', 'thickness: 13,');
    if (isOpen) copy();
    const { stdout } = copy('--diff');
    expect([stdout.includes('[-12-]{+5+}'), stdout.split('\n').length < 15]).toEqual([true, true]);
    expect(copy('--overwrite').status).toBe(0);
    expect(read(ARC)).toMatch(/thickness: 13,/);
    expect(read(ARC)).not.toMatch(/<{7}|thickness: 5/);
  },
);

test('with no history to merge from, an edit is a conflict and not kept beside newer files', () => {
  const { copy, copyFrom, folder, edit, read } = newApp();
  copy('arc-spinner');
  edit(ARC, 'The width of the arc', 'Our width');
  rmSync(join(folder, 'meanwhile.json'));
  release(ARC, 'thickness: 12,', 'thickness: 13,');
  const shallow = join(folder, '../../../shallow');
  checkout.git(
    'clone',
    '--quiet',
    '--depth=1',
    '--sparse',
    pathToFileURL(checkout.dir).href,
    shallow,
  );
  checkout.git('-C', shallow, 'sparse-checkout', 'set', 'src', 'tools/registry');
  expect(copyFrom(shallow).status).toBe(1);
  expect(read(ARC)).toMatch(/<{7}[^]*Our width[^]*thickness: 13/);
});

test('a record that says the same is left as the app has formatted it', () => {
  const { copy, read, write } = newApp();
  copy('arc-spinner');
  const formatted = JSON.stringify(JSON.parse(read('meanwhile.json')), null, '\t');
  write('meanwhile.json', formatted);
  expect([copy().status, read('meanwhile.json')]).toEqual([0, formatted]);
});

test("removes what a release has dropped, but never the app's own files, and changes nothing if one is edited", () => {
  const { copy, folder, edit, write, all } = newApp();
  copy('use-window-size', 'get-display-name');
  const names = ['viewport/useWindowSize', 'core/getDisplayName'];
  edit(`hocs/${names[0]}.ts`, 'resize', 'orientationchange');
  write('hocs/ours.ts', '');
  for (const name of names) checkout.git('mv', `src/hocs/${name}.ts`, `src/hocs/${name}.tsx`);
  checkout.commit();
  const before = all();
  expect(copy()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no longer part of Meanwhile:\n.*useWindowSize.ts\n/),
  });
  expect([all(), copy('--diff').stdout]).toEqual([
    before,
    expect.stringMatching(/\n\+.*orientationchange/),
  ]);
  expect(copy('--overwrite').status).toBe(0);
  expect([...names, 'ours'].map((name) => existsSync(join(folder, `hocs/${name}.ts`)))).toEqual([
    false,
    false,
    true,
  ]);
});

test.each([
  ['', 'not JSON'],
  ['[]', 'not a JSON object'],
  ['{\n<<<<<<< HEAD\n}', 'merge conflict'],
  ['{"format":2}', 'from a later release'],
  ['{"format":1,"language":"ts"}', 'no "files"'],
  ['{"format":1,"language":"ts","files":{"../../a.ts":{}}}', 'entry for "../../a.ts"'],
])('the record %j gets a clear message, and nothing is touched', (text, cause) => {
  const { copy, all, read, write } = newApp();
  copy('fetch-json');
  write('meanwhile.json', text);
  const before = all();
  expect(copy('arc-spinner')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect([all(), read('meanwhile.json')]).toEqual([before, text]);
});

test("prints the lines for the ignore lists of the app's own tools, until they are there", () => {
  const { app, copy } = newApp({
    scripts: { knip: 'another tool' },
    devDependencies: { prettier: '3', eslint: '9' },
  });
  writeFileSync(join(app, 'eslint.config.js'), '');
  expect(copy('arc-spinner').stdout.match(/^ {2}.*/gm)).toEqual([
    '  .prettierignore:  src/components/meanwhile',
    "  eslint.config.js:  { ignores: ['src/components/meanwhile'] },",
  ]);
  writeFileSync(join(app, '.prettierignore'), 'src/components/meanwhile\n');
  expect(copy('dots-spinner').stdout).not.toContain('prettier');
});

test('in a monorepo, it prints those of the tools at the top too', () => {
  const { app } = newApp({ devDependencies: { prettier: '3' } });
  for (const folder of ['.git', 'web']) mkdirSync(join(app, folder));
  writeFileSync(join(app, 'web/package.json'), '{}');
  const command = [join(checkout.dir, 'tools/registry/copy.js'), join(app, 'web'), 'arc-spinner'];
  expect(execFileSync(process.execPath, command, { encoding: 'utf8' })).toContain(
    '  ../.prettierignore:  web/components/meanwhile\n',
  );
});

test.each([
  [['with-data', 'rng-spiner'], 'nearest names are ring-spinner'],
  [['with-data', '--dif'], 'no option --dif'],
  [[], 'no copies to update'],
  [['with-data', '--js'], 'npm run setup'],
])('%j says what is wrong, and copies nothing', (args, cause) => {
  const { app, copy } = newApp();
  expect(copy(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(readdirSync(join(app, 'src'))).toEqual([]);
});

test('a folder that is no app is refused', () => {
  const { app, copy } = newApp();
  rmSync(join(app, 'package.json'));
  expect(copy('with-data')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no package.json'),
  });
});
