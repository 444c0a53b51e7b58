import { expect, test } from 'vitest';
import { shoot } from '../../../tools/testing/pixels.ts';
import { stage } from '../../../tools/testing/stage.tsx';
import { PageProgress } from './PageProgress';

const open = stage();

test.each(['#111', '#eee'])('it shows over a header that is %s, as the text is', async (color) => {
  const { data, width } = await shoot(
    await open(
      <header style={{ height: 40, color, background: color }}>
        <PageProgress pending delay={0} />
      </header>,
    ),
  );
  const column = [0, 1, 2, 3, 4].map((y) => data[4 * (y * width + 4)]!);
  expect(Math.max(...column) - Math.min(...column)).toBeGreaterThan(150);
});
