import type { Field } from '../../workshop/controls/fields';
import source from '../../src/waits/timing/useDelayedLoading.ts?raw';
import { readInterface } from '../../workshop/controls/readProps';
import { range } from '../parts/controls';

export const timingFields: Field[] = readInterface(source, 'Timing');

/** The times that only `MeanwhileProvider` sets. */
export const lifeArgs = { slowAfter: 10_000, fadeDuration: 200, outcomeDuration: 1500 };

export const lifeControls = {
  slowAfter: range(1000, 30_000, 500),
  fadeDuration: range(0, 1000, 25),
  outcomeDuration: range(0, 5000, 100),
};
