import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export function hashOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}

/** A hash of these files in `dir`, and of their names. */
export function hashFiles(dir: string, files: string[]): string {
  const hash = createHash('sha256');
  for (const file of files.toSorted())
    if (statSync(join(dir, file), { throwIfNoEntry: false })?.isFile())
      hash.update(`${file}\0`).update(readFileSync(join(dir, file)));
  return hash.digest('hex').slice(0, 16);
}
