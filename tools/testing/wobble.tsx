import type { ComponentType } from 'react';
import type { IndicatorProps } from '../../src/spinners/Indicator';
import { cells, row } from './cells.tsx';
import { centroid, crop, shoot } from './pixels.ts';
import type { stage } from './stage.tsx';

/** It reads along a line, and its ink is meant to travel along that. */
export const readsAlongALine = (name: string): boolean => /Bar|Dots|Skeleton/.test(name);

/** How far, in device pixels, the drawing strays over a cycle at the worst of three odd sizes. */
export async function wobble(
  open: ReturnType<typeof stage>,
  Indicator: ComponentType<IndicatorProps>,
  deviceScaleFactor: number,
  { css = '', axes = [0, 1] as (0 | 1)[] } = {},
): Promise<number> {
  // Hairlines gain and lose weight as they cross pixels, which would read as a wobble. And a
  // wheel has to keep its proportions, which by default it does not when it is small.
  const bold = `:root {
    --meanwhile-ring-stroke-width: 18;
    --meanwhile-ring-radius-max: 38;
    --meanwhile-ring-radius-min: 26;
    --meanwhile-wheel-arc-stroke-width: 12;
    --meanwhile-wheel-dash-width: 10;
    --meanwhile-wheel-dash-length: 6;
    --meanwhile-wheel-radius: 42;
    --meanwhile-wheel-arc-radius: 36;
  }`;
  const phases = [0, 1, 2, 3, 4, 5, 6, 7].map((step) => step / 8);
  const centres = async (
    size: number,
    side: number,
  ): Promise<{ drawnSize: number; points: [number, number][] }> => {
    const spinners = phases.map((phase) => <Indicator key={phase} size={size} phase={phase} />);
    const head = <style>{bold + css}</style>;
    const page = await open(cells(spinners, side), { ...row(8, side), deviceScaleFactor, head });
    const [picture, width] = [await shoot(page), Math.round(side * deviceScaleFactor)];
    const drawnSize = await page.evaluate(() =>
      Number.parseFloat(
        getComputedStyle(document.querySelector('.meanwhile-indicator > span')!).width,
      ),
    );
    return {
      drawnSize,
      points: phases.map((_, index) => centroid(crop(picture, index * width, 0, width, width))),
    };
  };
  // The ink of a turning part has a path of its own. A large copy shows that path without rounding.
  const large = await centres(200, 210);
  let worst = 0;
  for (const size of [17, 33, 41]) {
    const small = await centres(size, 50);
    for (const axis of axes) {
      const drift = small.points.map(
        (centre, index) =>
          centre[axis] - (large.points[index]![axis] * small.drawnSize) / large.drawnSize,
      );
      worst = Math.max(worst, Math.max(...drift) - Math.min(...drift));
    }
  }
  return worst;
}
