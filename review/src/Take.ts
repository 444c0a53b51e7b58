import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { fingerprint } from './storybook/buildOnce.ts';
import { config, root } from './project.ts';
import { filesIn, type Machine } from './baselines.ts';
import type { Captured } from './capture.ts';

export const reportDir: string = join(root, 'visual-report');
export const afterDir: string = join(reportDir, 'after');

/** What a review took of the working tree. Its files are in `afterDir`. */
export interface Take extends Captured {
  filters: string[];
  /** The stories that matched, and were not taken since the last approval left them out. */
  skipped?: string[];
  /** Whether the Storybook was built without our preset. */
  lacksSourceNames?: boolean;
  /** The title of every story there is, taken or not. */
  titles: Record<string, string>;
}

const takeFile = join(reportDir, 'take.json');

/** It changes with anything that could change what is taken: the build, this program, its settings, the machine. */
export function conditions({ browser, probe }: Machine, storybook: string): string {
  const hashOf = (dir: string): string => fingerprint(dir, globSync('**', { cwd: dir }));
  const camera = hashOf(fileURLToPath(new URL('.', import.meta.url)));
  return createHash('sha256')
    .update(JSON.stringify([hashOf(storybook), camera, browser, config]))
    .update(probe)
    .digest('hex');
}

function seal(under: string): string {
  const hash = createHash('sha256').update(under);
  for (const file of filesIn(afterDir))
    hash.update(file).update(readFileSync(join(afterDir, file)));
  return hash.digest('hex');
}

export function saveTake(take: Take, under: string): void {
  writeFileSync(takeFile, JSON.stringify({ seal: seal(under), take }));
}

/** The last review's take, if the conditions are the same and its files are untouched. */
export function lastTake(under: string): Take | undefined {
  if (!existsSync(takeFile)) return undefined;
  try {
    const saved: { seal: string; take: Take } = JSON.parse(readFileSync(takeFile, 'utf8'));
    return saved.seal === seal(under) ? saved.take : undefined;
  } catch {
    return undefined;
  }
}
