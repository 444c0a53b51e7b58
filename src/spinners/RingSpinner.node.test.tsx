import { createRequire } from 'node:module';
import type { ComponentType } from 'react';
import { describe, expect, test } from 'vitest';
import { crop, difference, ink, shoot } from '../../tools/testing/pixels.ts';
import { stage } from '../../tools/testing/stage.tsx';
import { RingSpinner, type RingSpinnerProps } from './RingSpinner';

const Original: ComponentType<RingSpinnerProps> = createRequire(import.meta.url)(
  'react-ring-spinner',
).default;
const open = stage();

const cases: Record<string, RingSpinnerProps> = {
  defaults: {},
  'quite different props': {
    backgroundColor: '#fff',
    duration: '2s',
    keySplinesOut: '0.1 0.7 0.4 1',
    keySplinesIn: '0.9 0.1 0.7 0.5',
    opacityAnimationDelay: '0.2s',
    ring1Color: 'crimson',
    ring2Color: '#133C99',
    ringsOpacityMax: 1,
    ringsOpacityMin: 0.5,
    ringsRadiusMax: 42,
    ringsRadiusMin: 20,
    ringsStrokeWidth: '8px',
  },
  'widely spread radii': { ringsRadiusMax: 46, ringsRadiusMin: 8, ringsStrokeWidth: '5px' },
};

describe.each(Object.entries(cases))('beside react-ring-spinner, with %s', (_, props) => {
  test.each([0, 0.15, 0.25, 0.4, 0.5, 0.7, 0.8])(
    'differs by at most a tenth of the ink at phase %d',
    async (phase) => {
      const side = 200;
      const page = await open(
        <div style={{ display: 'grid', grid: `${side}px / ${side}px ${side}px` }}>
          <div id="original" style={{ display: 'flex' }}>
            <Original {...props} />
          </div>
          <RingSpinner {...props} phase={phase} />
        </div>,
        { viewport: { width: 2 * side, height: side } },
      );
      // The original's opacity only starts after its delay, so its steady cycle is a later one.
      await page.locator('#original svg').evaluate(
        (svg: SVGSVGElement, seconds) => {
          svg.pauseAnimations();
          svg.setCurrentTime(seconds);
        },
        (2 + phase) * Number.parseFloat(String(props.duration ?? '1s')),
      );

      const both = await shoot(page);
      const [theirs, ours] = [crop(both, 0, 0, side, side), crop(both, side, 0, side, side)];
      expect(difference(theirs, ours) / ink(theirs)).toBeLessThanOrEqual(0.1);
    },
  );
});

test.each([
  [300, 100],
  [100, 300],
])('without a size, fills a %d × %d parent and stays round and centred', async (width, height) => {
  const draw = async (viewport: { width: number; height: number }) =>
    shoot(
      await open(
        <div style={viewport}>
          <RingSpinner phase={0.3} />
        </div>,
        { viewport },
      ),
    );
  const [filled, square] = [await draw({ width, height }), await draw({ width: 100, height: 100 })];
  expect(difference(crop(filled, (width - 100) / 2, (height - 100) / 2, 100, 100), square)).toBe(0);
  expect(ink(filled)).toBe(ink(square));
});
