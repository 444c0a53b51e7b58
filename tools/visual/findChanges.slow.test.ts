import { randomBytes } from 'node:crypto';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { SampleReview } from '../testing/SampleReview.ts';
import { findChanges, type Result } from '../../review/src/findChanges.ts';
import { filesIn, filesOf } from '../../review/src/baselines.ts';
import { filesFor, sharingFiles } from '../../review/src/causes/Cause.ts';
import { expectComplete } from '../../review/src/compare.ts';
import { summarise } from '../../review/src/report/summarise.ts';
import { MOST_BYTES, writeReport } from '../../review/src/report/writeReport.ts';

const [SIZES, SHAPES] = ['indicators-arcspinner--sizes', 'indicators-arcspinner--shapes'];
const { light, dark, motion, tree } = filesOf(SIZES);
const lines = ({ causes }: Result) => causes.map(({ line }) => line);
const slower = (text: string) => text.replaceAll('cycleMs: 800', 'cycleMs: 900');
const busy = (text: string) => text.replaceAll('"Loading"', '"Busy"');

/** Three red pixels in a row, near the top left. */
function spot({ data, width }: PNG) {
  for (const x of [2, 3, 4]) data.set([255, 0, 0], (5 * width + x) * 4);
}

test('in a folder whose name looks like a glob, every picture is compared', () => {
  using review = new SampleReview(SIZES, SHAPES);
  expect(summarise(review.findChanges()).isClean).toBe(true);
  review.paint(`after/${dark}`, spot);
  const result = review.findChanges();
  expect([result.changed, result.same.length]).toEqual([[dark], 3]);
  expect(summarise(result)).toMatchObject({
    isClean: false,
    headline: 'Stories: 1 changed, 1 unchanged. Compared with a sample.',
    findings: [
      {
        line: 'arcspinner: 3 pixels differ, in 1 story',
        details: [
          'indicators/arcspinner/sizes: 3 pixels in dark, within 3 × 1 px at the top left (2, 5)',
        ],
      },
    ],
  });
});

test('a review cannot pass with less compared than it should have taken', () => {
  using review = new SampleReview(SIZES);
  const short = { changed: [], added: [], removed: [], same: [light] };
  expect(() => expectComplete(review.dir, short)).toThrow('Only 1 of 2 pictures were compared');
  expect(() => review.findChanges(2, [SIZES, SHAPES])).toThrow(`${SHAPES}.light.png was not taken`);
  review.remove(`after/${tree}`);
  expect(() => review.findChanges()).toThrow(`${tree} was not taken`);
});

test('records fail a review in which no pixel differs, and are grouped by cause', () => {
  using review = new SampleReview(SIZES, SHAPES);
  for (const id of [SIZES, SHAPES]) review.edit(`after/${filesOf(id).motion}`, slower);
  review.edit(`after/${tree}`, busy);
  const result = review.findChanges();
  expect([result.changed, summarise(result).isClean]).toEqual([[], false]);
  expect(lines(result)).toEqual([
    'ArcSpinner: one cycle 800 ms → 900 ms, in 2 stories',
    "progressbar: name 'Loading' → 'Busy', in 1 story",
  ]);
  expect(filesFor(result.causes.slice(1))).toEqual([tree]);
});

test('motion explains the pixels where it is, and hides none elsewhere', () => {
  using review = new SampleReview(SIZES);
  review.edit(`after/${motion}`, slower);
  review.paint(`after/${light}`, spot);
  const at = (x: number) => [{ name: 'ArcSpinner', box: { x, y: 0, width: 10, height: 10 } }];
  review.snapshots.places[SIZES] = at(0);
  expect(review.findChanges().causes.map((cause) => filesFor([cause]))).toEqual([[motion, light]]);
  review.snapshots.places[SIZES] = at(50);
  expect(review.findChanges().causes.map((cause) => filesFor([cause]))).toEqual([
    [motion],
    [light],
  ]);
});

test('a name that is not drawn explains no pixels, but a text does', () => {
  using review = new SampleReview(SIZES);
  review.paint(`after/${light}`, spot);
  review.edit(`after/${tree}`, busy);
  expect(review.findChanges().causes.map(({ kind }) => kind)).toEqual(['tree', 'pixels']);
  review.edit(`after/${tree}`, (text) => text.replace('text: 12 px', 'text: tiny'));
  const { causes } = review.findChanges();
  expect(causes.map((cause) => filesFor([cause]))).toEqual([[tree], [tree, light]]);
  expect(sharingFiles(causes.slice(0, 1), causes)).toEqual(causes.slice(1));
});

test('a size is named, even where the new room is blank, and so is a colour', () => {
  using review = new SampleReview(SIZES);
  review.paint(`before/${light}`, () => new PNG({ width: 360, height: 240 }));
  review.paint(`after/${light}`, () => new PNG({ width: 360, height: 252 }));
  review.paint(`before/${dark}`, ({ data }) => void data.fill(Buffer.from([1, 2, 3, 255]), 0, 80));
  review.paint(`after/${dark}`, ({ data }) => void data.fill(Buffer.from([1, 2, 9, 255]), 0, 80));
  expect(lines(review.findChanges())).toEqual([
    'size 360 × 240 → 360 × 252, in 1 story',
    'colour #010203 → #010209 in dark, in 1 story',
  ]);
});

test('a missing record passes with a note in format 1, and fails in format 2', () => {
  using review = new SampleReview(SIZES);
  review.remove(`before/${motion}`, `before/${tree}`);
  expect(summarise(review.findChanges(1))).toMatchObject({
    isClean: true,
    notes: [expect.stringContaining('run `npm run visual:approve`')],
  });
  expect(lines(review.findChanges(2))).toEqual([
    'the approved motion is missing, in 1 story',
    'the approved accessibility tree is missing, in 1 story',
  ]);
  review.paint(`after/${light}`, spot);
  expect(review.findChanges(1).changed).toEqual([light]);
  expect(summarise(review.findChanges(1)).isClean).toBe(false);
});

test('records that Windows has saved are the same, and spoilt baselines say so', () => {
  using review = new SampleReview(SIZES);
  for (const file of [motion, tree])
    review.edit(`before/${file}`, (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`);
  expect(lines(review.findChanges())).toEqual([]);

  for (const file of [motion, tree])
    review.edit(`before/${file}`, (text) => `<<<<<<< ours\n${text}=======\n>>>>>>> theirs\n`);
  expect(lines(review.findChanges())).toEqual([
    expect.stringContaining('the approved motion cannot be read'),
    expect.stringContaining('the approved accessibility tree cannot be read'),
  ]);

  review.edit(`before/${dark}`, () => 'version https://git-lfs.example/spec/v1');
  expect(() => review.findChanges()).toThrow(`stories/baselines/${dark} is not a picture`);
});

test('a story with a new name is paired with its baselines, and a different one is not', () => {
  const [gone, renamed] = ['examples-todos-todos--playground', 'indicators-arcspinner--lengths'];
  using review = new SampleReview(SIZES, gone);
  review.drop(gone);
  review.paint(`after/${light}`, spot);
  const after = join(review.dir, 'after');
  for (const file of filesIn(after))
    renameSync(join(after, file), join(after, file.replace(SIZES, renamed)));
  review.snapshots.titles = { [renamed]: 'ArcSpinner/Lengths' };
  const result = review.findChanges(3, [renamed]);
  expect(lines(result)).toEqual([
    'ArcSpinner: 3 pixels differ, in 1 story',
    'Renamed: 1 story',
    'Removed: 1 story',
  ]);
  expect(filesFor(result.causes.slice(0, 1))).toEqual(
    expect.arrayContaining([tree, filesOf(renamed).tree]),
  );
  expect(summarise(result).headline).toContain('1 removed, 1 renamed, 0 unchanged');
});

test('a story that is gone is left alone by a filter that does not match it', () => {
  const gone = 'examples-todos-todos--playground';
  using review = new SampleReview(SIZES, gone);
  review.drop(gone);
  const sides = {
    dir: review.dir,
    format: 3,
    against: 'a sample',
    filters: ['arcspinner'],
  } satisfies Parameters<typeof findChanges>[0];
  expect(findChanges(sides, review.snapshots, [SIZES]).causes).toEqual([]);
});

test('a very large change gives a report and a summary of a stated size', () => {
  using review = new SampleReview(SIZES);
  // Noise, which no PNG can compress.
  const noise = () =>
    Object.assign(new PNG({ width: 1000, height: 1000 }), { data: randomBytes(4e6) });
  for (const file of [light, dark].flatMap((name) => [`before/${name}`, `after/${name}`]))
    review.paint(file, noise);
  const result = review.findChanges();
  const causes = Array.from({ length: 3000 }, (_, at) => ({
    ...result.causes[0]!,
    id: `${at}`,
    stories: [{ ...result.causes[0]!.stories[0]!, files: [] }],
  }));
  writeReport(review.dir, { ...result, causes: [...causes, ...result.causes] }, {});
  const read = (file: string) => readFileSync(join(review.dir, file), 'utf8');
  expect(read('index.html').length).toBeLessThan(MOST_BYTES);
  expect(read('index.html')).toMatch(/no room for the last 280\d causes/);
  expect(JSON.parse(read('summary.json')).findings).toHaveLength(25);
});
