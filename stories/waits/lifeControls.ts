import { range } from '../parts/controls';

/** The times that only `MeanwhileProvider` sets. */
export const lifeArgs = { slowAfter: 10_000, fadeDuration: 200, outcomeDuration: 1500 };

export const lifeControls = {
  slowAfter: range(1000, 30_000, 500),
  fadeDuration: range(0, 1000, 25),
  outcomeDuration: range(0, 5000, 100),
};
