import { once, type EventEmitter } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** File names, by what happened to them. */
export interface Comparison {
  changed: string[];
  added: string[];
  removed: string[];
  same: string[];
}

const regCli: (options: object) => EventEmitter = createRequire(import.meta.url)('reg-cli');

/** Has reg-cli compare `before` with `after` in `dir`, exactly, and write its viewer beside them. */
export async function compare(dir: string): Promise<Comparison> {
  const viewer = join(dir, 'pictures.html');
  const run = regCli({
    expectedDir: join(dir, 'before'),
    actualDir: join(dir, 'after'),
    diffDir: join(dir, 'difference'),
    json: join(dir, 'pictures.json'),
    report: viewer,
    matchingThreshold: 0,
    thresholdPixel: 0,
    enableAntialias: false,
    concurrency: 2,
  });
  const [result]: Record<`${'failed' | 'new' | 'deleted' | 'passed'}Items`, string[]>[] =
    await once(run, 'complete');
  if (!result) throw new Error('reg-cli gave no result.');
  // The viewer would otherwise fetch a font from the web.
  writeFileSync(viewer, readFileSync(viewer, 'utf8').replace(/<link[^>]*href="https:[^>]*>/g, ''));
  return {
    changed: result.failedItems,
    added: result.newItems,
    removed: result.deletedItems,
    same: result.passedItems,
  };
}
