import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface TempDir extends Disposable {
  /** With no link in it, since tools report the real paths of files. */
  path: string;
}

/** A new folder in `parent`. Under `using`, it is removed at the end of the block. */
export function tempDir(parent: string = tmpdir()): TempDir {
  const path = realpathSync(mkdtempSync(join(parent, 'meanwhile-')));
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }) };
}
