import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allIndicators } from '../../workshop/allIndicators';
import { documentedProps } from '../../workshop/controls/documentedProps';
import { baselinesDir, filesIn, filesOf } from '../../review/src/baselines.ts';
import { readTree } from '../../review/src/causes/treeChanges.ts';
import { readMotion, writeMotion } from '../../review/src/records/motionFile.ts';

const files = filesIn(baselinesDir);
const read = (file: string) => readFileSync(join(baselinesDir, file), 'utf8');

test('the baselines weigh less than 10 MB', () => {
  const sizes = files.map((file) => statSync(join(baselinesDir, file)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(10e6);
});

test('every record reads back whole', () => {
  const motions = files.filter((file) => file.endsWith('.motion.yml')).map(read);
  expect(motions.length).toBeGreaterThan(200);
  expect(motions.map((text) => writeMotion(readMotion(text)))).toEqual(motions);
  const trees = files.filter((file) => file.endsWith('.aria.yml')).map(read);
  expect(trees.map((text) => readTree(text).length)).toEqual(
    trees.map((text) => text.match(/^ *- /gm)?.length ?? 0),
  );
});

test.each(allIndicators)(
  '$name has baselines for motion, reduced motion and forced colours, with the cycle that its docs give',
  ({ name }) => {
    const of = (story: string) => filesOf(`indicators-${name.toLowerCase()}--${story}`);
    const wanted = ['filmstrip', 'reduced-motion', 'forced-colours'].map((story) => of(story).dark);
    expect(files).toEqual(expect.arrayContaining(wanted));
    const cycleMs = parseFloat(String(documentedProps(name).duration)) * 1000;
    const strip = readMotion(read(of('filmstrip').motion));
    expect(strip).toHaveLength(12);
    for (const frame of strip)
      expect(frame).toMatchObject({ name, cycleMs, parts: strip[0]!.parts });
  },
);
