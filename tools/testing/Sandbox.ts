import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../workspace.ts';

/** A throwaway repository with a copy of the working tree, in which things may be broken freely. */
export class Sandbox implements Disposable {
  readonly dir: string;

  constructor() {
    this.dir = realpathSync(mkdtempSync(join(tmpdir(), 'meanwhile-')));
    const files = execFileSync(
      'git',
      ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
      { cwd: root, encoding: 'utf8' },
    );
    for (const file of files.split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(this.dir, file));
    }
    this.git('init', '--quiet');
    writeFileSync(join(this.dir, '.git', 'info', 'exclude'), 'node_modules\n');
    symlinkSync(join(root, 'node_modules'), join(this.dir, 'node_modules'), 'junction');
    this.commit();
  }

  git(...args: string[]): string {
    const identity = [
      '-c',
      'user.name=Sandbox',
      '-c',
      'user.email=sandbox@example.com',
      '-c',
      'commit.gpgsign=false',
    ];
    return execFileSync('git', [...identity, ...args], { cwd: this.dir, encoding: 'utf8' }).trim();
  }

  /** Runs one of its own scripts. */
  run(...args: string[]): { status: number | null; output: string } {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: this.dir,
      encoding: 'utf8',
    });
    return { status, output: stdout + stderr };
  }

  commit(): void {
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', 'Sample commit');
  }

  edit(file: string, from: string | RegExp, to: string): void {
    const text = readFileSync(join(this.dir, file), 'utf8');
    if (text.replace(from, to) === text) throw new Error(`${file} no longer contains ${from}.`);
    writeFileSync(join(this.dir, file), text.replace(from, to));
  }

  [Symbol.dispose](): void {
    rmSync(this.dir, { recursive: true, force: true });
  }
}
