import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { findChanges, copyStories, type Result } from '../../review/src/findChanges.ts';
import { baselinesDir, filesIn, storyOf, type Format } from '../../review/src/baselines.ts';
import type { Snapshots } from '../../review/src/Snapshots.ts';

/** Both sides of a review, copied from the baselines, for a test to change. */
export class SampleReview implements Disposable {
  readonly #top = mkdtempSync(join(tmpdir(), 'meanwhile-'));
  /** Its name would be a pattern to whatever took it for a glob. */
  readonly dir: string = join(this.#top, '[x] {a,b} (1)');
  readonly snapshots: Snapshots = {
    broken: [],
    leftOut: [],
    files: {},
    places: {},
    filters: [],
    titles: {},
    ids: [],
    unreached: [],
    refused: {},
    axe: false,
    setup: '',
    fingerprints: { stories: {}, files: {} },
  };
  readonly #ids: string[];

  constructor(...ids: string[]) {
    this.#ids = ids;
    mkdirSync(this.dir);
    for (const side of ['before', 'after'])
      copyStories(baselinesDir, join(this.dir, side), (id) => ids.includes(id));
    for (const id of ids) this.snapshots.titles[id] = id.replace(/-+/g, '/');
  }

  /** `file` starts with `before/` or `after/`. */
  edit(file: string, change: (text: string) => string): void {
    const text = readFileSync(join(this.dir, file), 'utf8');
    if (change(text) === text) throw new Error(`The edit left ${file} as it was.`);
    writeFileSync(join(this.dir, file), change(text));
  }

  paint(file: string, change: (picture: PNG) => PNG | void): void {
    const picture = Object.assign(new PNG(), PNG.sync.read(readFileSync(join(this.dir, file))));
    writeFileSync(join(this.dir, file), PNG.sync.write(change(picture) ?? picture));
  }

  remove(...files: string[]): void {
    for (const file of files) rmSync(join(this.dir, file));
  }

  /** As if the story had been deleted. */
  drop(id: string): void {
    this.#ids.splice(this.#ids.indexOf(id), 1);
    delete this.snapshots.titles[id];
    const files = filesIn(join(this.dir, 'after')).filter((file) => storyOf(file) === id);
    this.remove(...files.map((file) => `after/${file}`));
  }

  findChanges(format: Format = 3, ids: string[] = this.#ids): Result {
    return findChanges({ dir: this.dir, format, against: 'a sample' }, this.snapshots, ids);
  }

  [Symbol.dispose](): void {
    rmSync(this.#top, { recursive: true, force: true });
  }
}
