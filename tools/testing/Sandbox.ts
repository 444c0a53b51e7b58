import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.ts';
import { Repository } from '../../review/proof/Repository.ts';

/** A throwaway repository with a copy of the working tree. */
export class Sandbox extends Repository {
  constructor() {
    super();
    const files = execFileSync(
      'git',
      ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
      { cwd: root, encoding: 'utf8' },
    );
    for (const file of files.split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(this.dir, file));
    }
    this.write('.git/info/exclude', 'node_modules\n');
    symlinkSync(join(root, 'node_modules'), join(this.dir, 'node_modules'), 'junction');
    this.commit();
  }

  /** Runs one of its own scripts. */
  run(...args: string[]): { status: number | null; output: string } {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: this.dir,
      encoding: 'utf8',
    });
    return { status, output: stdout + stderr };
  }
}
