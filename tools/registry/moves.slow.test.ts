// Apps that copied from a real release, with that release's own command, and update from this checkout.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { newApp } from '../testing/newApp.ts';
import { root } from '../workspace.ts';
import { hasWholeHistory } from './history.js';

const RELEASES = ['5d6a24c', '63fdd16', 'a375089'];
const hasReleases =
  hasWholeHistory() &&
  spawnSync('git', ['cat-file', '-e', RELEASES[0]!], { cwd: root }).status === 0;

const clones = mkdtempSync(join(tmpdir(), 'meanwhile-releases-'));
afterAll(() => rmSync(clones, { recursive: true }));

function checkoutOf(release: string) {
  const dir = join(clones, release);
  if (existsSync(dir)) return dir;
  execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', root, dir]);
  const paths = ['src', 'tools', 'package.json', 'package-lock.json', 'LICENSE'];
  execFileSync('git', ['checkout', '--quiet', release, '--', ...paths], { cwd: dir });
  symlinkSync(join(root, 'node_modules'), join(dir, 'node_modules'), 'junction');
  return dir;
}

/** It imports from the paths that every release has documented. */
const MAIN = `
import { fetchJson } from './components/meanwhile/hocs/data/fetchJson';
import { useData } from './components/meanwhile/hocs/data/useData';
import { withData } from './components/meanwhile/hocs/data/withData';
import { ErrorMessage } from './components/meanwhile/hocs/states/ErrorMessage';
import { MeanwhileProvider } from './components/meanwhile/hocs/states/MeanwhileProvider';
Object.assign(globalThis, { fetchJson, useData, withData, ErrorMessage, MeanwhileProvider });
`;

function appFrom(release: string, ...flags: string[]) {
  const app = newApp(root);
  expect(
    app.copyFrom(checkoutOf(release), 'with-data', 'fetch-json', 'meanwhile-provider', ...flags)
      .status,
  ).toBe(0);
  writeFileSync(join(app.app, 'src/main.ts'), MAIN);
  symlinkSync(join(root, 'node_modules'), join(app.app, 'node_modules'), 'junction');
  const config = { extends: join(root, 'tsconfig.json'), include: ['src'], exclude: [] };
  writeFileSync(join(app.app, 'tsconfig.json'), JSON.stringify(config));
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  return {
    ...app,
    typeErrors: () => spawnSync(process.execPath, [tsc], { cwd: app.app, encoding: 'utf8' }).stdout,
    builds: () =>
      build({
        configFile: false,
        root: app.app,
        logLevel: 'silent',
        build: { write: false, rolldownOptions: { input: join(app.app, 'src/main.ts') } },
      }).then(
        () => true,
        () => false,
      ),
  };
}

const takeThisRelease = (text: string) => text.replace(/^<{7}[^]*?^={7}\n([^]*?)^>{7}.*\n/gm, '$1');

describe.runIf(hasReleases)('an update', () => {
  test.each(RELEASES)(
    'from %s keeps the old imports working, and leaves no old code',
    async (release) => {
      const { copy, all, reformat, typeErrors, builds } = appFrom(release);
      await reformat();
      expect(copy()).toMatchObject({ status: 0, stderr: '' });
      expect([typeErrors(), await builds()]).toEqual(['', true]);
      const stale = Object.entries(all()).filter(
        ([name, text]) => !existsSync(join(root, 'src', name)) && !/^export .*\n$/.test(text),
      );
      expect(stale.map(([name]) => name)).toEqual([]);
      expect(all()['hocs/states/PendingButton.tsx']).toBeUndefined();
      await reformat();
      expect(copy().stdout).toMatch(/^\d+ files are in place/);
    },
  );

  test('in JavaScript does the same', async () => {
    const { copy, all, builds } = appFrom('a375089', '--js');
    expect([copy().status, await builds()]).toEqual([0, true]);
    expect(all()['hocs/states/ErrorMessage.jsx']).toMatch(/^export \{ ErrorMessage \} from .*\n$/);
    expect(copy().stdout).toMatch(/^\d+ files are in place/);
  });

  test.each(['a record', 'no record'])(
    'with %s carries edits to where a file has moved',
    async (kind) => {
      const { copy, folder, edit, read, builds } = appFrom('a375089');
      edit('hocs/states/useDefaults.ts', 'Try again', 'Once more');
      edit('hocs/states/ErrorMessage.css', 'padding: 1em', 'padding: 2em');
      edit('hocs/data/fetchJson.ts', 'application/json', 'text/json');
      if (kind === 'no record') rmSync(join(folder, 'meanwhile.json'));
      expect([copy().status, await builds()]).toEqual([0, true]);
      expect(read('waits/provider/useDefaults.ts')).toMatch(/suspenseDelay[^]*Once more/);
      expect(read('waits/error/ErrorMessage.css')).toMatch(/padding: 2em[^]*--_ring-stroke/);
      expect(read('waits/data/fetchJson.ts')).toContain('text/json');
      expect(existsSync(join(folder, 'hocs/states/useDefaults.ts'))).toBe(false);
    },
  );

  test('that conflicts does not build until that is settled, and --diff shows the edit', async () => {
    const { copy, edit, read, write, all, builds, typeErrors } = appFrom('63fdd16');
    edit('hocs/states/MeanwhileProvider.tsx', 'Try again', 'Once more');
    const yourEdit = /with your edit\n@@[^]*\n-.*Try again.*\n\+.*Once more/;
    expect(copy('--diff').stdout).toMatch(yourEdit);
    const file = 'waits/provider/MeanwhileProvider.tsx';
    expect(copy()).toMatchObject({ status: 1, stderr: expect.stringContaining(file) });
    expect(await builds()).toBe(false);

    const before = all();
    const { stdout } = copy('--diff');
    expect(stdout).toMatch(yourEdit);
    expect(stdout.split('\n').length).toBeLessThan(20);
    expect([copy('async').status, all()]).toEqual([1, before]);

    write(file, takeThisRelease(read(file)));
    expect(read(file)).toBe(readFileSync(join(root, 'src', file), 'utf8'));
    expect([copy().status, typeErrors(), await builds()]).toEqual([0, '', true]);
  });

  test.each([
    ['a declaration', '--meanwhile-ring-stroke-width: 5', '--meanwhile-ring-stroke-width: 6'],
    ['a selector', '.meanwhile-floating {', '.meanwhile-floating, .ours {'],
  ])('that conflicts in %s of a stylesheet does not build either', async (_, from, to) => {
    const { copy, edit, builds } = appFrom('a375089');
    edit('hocs/states/Loading.css', from, to);
    expect([copy().status, await builds()]).toEqual([1, false]);
  });

  test('after shadcn has added new files beside the old ones, joins the two', async () => {
    const { copy, folder, edit, read, builds } = appFrom('a375089');
    const added = newApp(root);
    added.copy('async');
    renameSync(join(added.folder, 'waits'), join(folder, 'waits'));
    edit('hocs/states/useDefaults.ts', 'Try again', 'Once more');
    edit('waits/provider/useDefaults.ts', 'minDuration: 300', 'minDuration: 400');
    expect([copy().status, await builds()]).toEqual([0, true]);
    expect(read('waits/provider/useDefaults.ts')).toMatch(/minDuration: 400[^]*Once more/);
  });

  test('takes over a conflict that the last release left open, as a .new file', () => {
    const { copy, copyFrom, edit, read, all } = appFrom('63fdd16');
    const old = 'hocs/states/MeanwhileProvider.tsx';
    edit(old, 'Try again', 'Once more');
    expect(copyFrom(checkoutOf('a375089')).status).toBe(1);
    edit(`${old}.new`, 'overlay(', 'ours(');
    const before = all();
    expect([copy().stderr, all()]).toEqual([
      expect.stringContaining('.new has edits of yours'),
      before,
    ]);
    edit(`${old}.new`, 'ours(', 'overlay(');
    expect(copy().status).toBe(1);
    expect(read('waits/provider/MeanwhileProvider.tsx')).toMatch(/<{7} your app[^]*Once more/);
    expect(all()[`${old}.new`]).toBeUndefined();
  });

  test.each(RELEASES)(
    'knows every file of %s, and every export is still at its path',
    (release) => {
      const { app, copy, copyFrom, typeErrors } = appFrom(release);
      const index = readFileSync(join(checkoutOf(release), 'src/index.ts'), 'utf8');
      const names = [...index.matchAll(/^export \{\s+(\w+)\b[^}]*\} from '.*\/\1'/gm)].map(
        ([, name]) => name!.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase(),
      );
      expect(copyFrom(checkoutOf(release), ...names).status).toBe(0);
      writeFileSync(
        join(app, 'src/all.ts'),
        index.replace(/.*inferred.*/, '').replaceAll("'./", "'./components/meanwhile/"),
      );
      const { status, stdout } = copy();
      expect([status, stdout.match(/^Removed [^,\n]*$/gm) ?? [], typeErrors()]).toEqual([
        0,
        [],
        '',
      ]);
    },
  );
});

test('a new copy of a released item is also at its old path, and an edit of that file stays', () => {
  const { copy, read, write } = newApp(root);
  copy('auto-skeleton');
  const old = 'hocs/states/AutoSkeleton.tsx';
  expect(read(old)).toBe(
    "export { AutoSkeleton, type AutoSkeletonProps } from '../../waits/skeleton/AutoSkeleton';\n",
  );
  write(old, `// Ours\n${read(old)}`);
  expect([copy().status, read(old)]).toEqual([0, expect.stringContaining('Ours')]);
});
