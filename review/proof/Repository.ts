import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir, type TempDir } from '../src/tempDir.ts';

/** A throwaway git repository, in which things may be broken freely. */
export class Repository implements Disposable {
  /** It holds the repository, and has room beside that for what is not to be committed. */
  protected readonly scratch: TempDir = tempDir();
  /** The project's folder, which all paths start from. */
  readonly dir: string;

  /** The project is in this `folder` of the repository. */
  constructor(folder: string = '.') {
    const top = join(this.scratch.path, 'repository');
    this.dir = join(top, folder);
    mkdirSync(this.dir, { recursive: true });
    this.git('init', '--quiet', top);
  }

  has(file: string): boolean {
    return existsSync(join(this.dir, file));
  }

  read(file: string): string {
    return readFileSync(join(this.dir, file), 'utf8');
  }

  write(file: string, text: string): void {
    writeFileSync(join(this.dir, file), text);
  }

  edit(file: string, from: string | RegExp, to: string): void {
    const text = this.read(file);
    if (text.replace(from, to) === text) throw new Error(`${file} no longer contains ${from}.`);
    this.write(file, text.replace(from, to));
  }

  git(...args: string[]): string {
    const settings = ['user.name=Sample', 'user.email=sample@example.com', 'commit.gpgsign=false'];
    const flags = settings.flatMap((setting) => ['-c', setting]);
    return execFileSync('git', [...flags, ...args], { cwd: this.dir, encoding: 'utf8' }).trim();
  }

  commit(): void {
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', 'Sample commit');
  }

  /** Throws away all that came after `commit`. */
  resetTo(commit: string): void {
    this.git('reset', '--quiet', '--hard', commit);
    this.git('clean', '--quiet', '-d', '--force');
  }

  [Symbol.dispose](): void {
    this.scratch[Symbol.dispose]();
  }
}
