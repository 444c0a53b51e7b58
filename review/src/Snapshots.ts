import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOfFolder } from './baselines.ts';
import type { Captured } from './capture.ts';
import { root } from './project.ts';
import type { Fingerprints } from './reach/readFingerprints.ts';

export const reportDir: string = join(root, 'visual-report');
export const afterDir: string = join(reportDir, 'after');

/** What a review took of the working tree. Its files are in `afterDir`. */
export interface Snapshots extends Captured {
  filters: string[];
  /** The title of every story there is, taken or not. */
  titles: Record<string, string>;
  /** The stories that were taken. */
  ids: string[];
  /** Why each of them was. With `--all`, it is missing. */
  reasons?: Record<string, string>;
  /** The stories that matched, and that no change reaches. */
  unreached: string[];
  /** The stories that matched, and that the last approval left out, each with the reason. */
  refused: Record<string, string>;
  /** The commit that `before` is from, if it is not from the baselines. */
  commit?: string;
  axe: boolean;
  /** Whether the Storybook was built without our preset. */
  lacksSourceNames?: boolean;
  /** Whether only the accessibility trees could be compared. */
  hasOnlyTrees?: boolean;
  /** A hash of the browser, this program and its settings. */
  setup: string;
  fingerprints: Fingerprints;
}

const snapshotsFile = join(reportDir, 'snapshots.json');

export function saveSnapshots(snapshots: Snapshots): void {
  writeFileSync(snapshotsFile, JSON.stringify({ checksum: hashOfFolder(afterDir), snapshots }));
}

/** The last review's snapshots, if they were taken in the same way, of the same stories, and are untouched. */
export function lastSnapshots(setup: string, { stories }: Fingerprints): Snapshots | undefined {
  try {
    const saved: { checksum: string; snapshots: Snapshots } = JSON.parse(
      readFileSync(snapshotsFile, 'utf8'),
    );
    const { snapshots } = saved;
    const isCurrent =
      snapshots.setup === setup &&
      JSON.stringify(snapshots.fingerprints.stories) === JSON.stringify(stories);
    return isCurrent && !snapshots.hasOnlyTrees && saved.checksum === hashOfFolder(afterDir)
      ? snapshots
      : undefined;
  } catch {
    return undefined;
  }
}
