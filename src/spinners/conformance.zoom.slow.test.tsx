import { expect, test } from 'vitest';
import { stage } from '../../tools/testing/stage.tsx';
import { readsAlongALine, wobble } from '../../tools/testing/wobble.tsx';
import { allIndicators } from '../../workshop/allIndicators';

const open = stage();

test.each(allIndicators)(
  '$name keeps its centre at odd sizes, at 110% zoom',
  async ({ name, Indicator }) => {
    expect(
      await wobble(open, Indicator, 1.1, { axes: readsAlongALine(name) ? [1] : [0, 1] }),
    ).toBeLessThan(0.4);
  },
);
