import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'oxfmt';
import { onTestFinished } from 'vitest';
import { filesIn } from '../registry/appFiles.js';

/** Formats a file as an app might, and unlike this repository. */
export async function inHouseStyle(name: string, text: string): Promise<string> {
  const { code } = await format(name, text, {
    printWidth: 70,
    useTabs: true,
    semi: false,
    trailingComma: 'none',
    arrowParens: 'avoid',
    jsxSingleQuote: true,
    sortImports: {},
  });
  return code;
}

interface App {
  app: string;
  /** Its folder of copies, which the names below are relative to. */
  folder: string;
  read: (name: string) => string;
  write: (name: string, text: string) => void;
  all: () => Record<string, string>;
  edit: (name: string, from: string | RegExp, to: string) => void;
  reformat: () => Promise<void>;
  copy: (...args: string[]) => SpawnSyncReturns<string>;
  /** The same, with the command of another checkout. */
  copyFrom: (checkout: string, ...args: string[]) => SpawnSyncReturns<string>;
}

/** An empty app that lasts for one test, and copies from `checkout`. */
export function newApp(checkout: string, manifest: object = {}): App {
  const app = mkdtempSync(join(tmpdir(), 'my app '));
  onTestFinished(() => rmSync(app, { recursive: true }));
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest));
  mkdirSync(join(app, 'src'));
  const folder = join(app, 'src/components/meanwhile');
  const read: App['read'] = (name) => readFileSync(join(folder, name), 'utf8');
  const write: App['write'] = (name, text) => writeFileSync(join(folder, name), text);
  const sources = (): string[] => filesIn(folder).filter((name) => name.includes('/'));
  const copyFrom: App['copyFrom'] = (from, ...args) =>
    spawnSync(process.execPath, [join(from, 'tools/registry/copy.js'), '.', ...args], {
      env: { ...process.env, INIT_CWD: app },
      encoding: 'utf8',
    });
  return {
    app,
    folder,
    read,
    write,
    all: () => Object.fromEntries(sources().map((name) => [name, read(name)])),
    edit(name, from, to) {
      if (read(name).replace(from, to) === read(name)) throw new Error(`${name} has no ${from}.`);
      write(name, read(name).replace(from, to));
    },
    async reformat() {
      for (const name of sources()) write(name, await inHouseStyle(name, read(name)));
    },
    copy: (...args) => copyFrom(checkout, ...args),
    copyFrom,
  };
}
