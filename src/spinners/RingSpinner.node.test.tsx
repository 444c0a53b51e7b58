import { createRequire } from 'node:module';
import { Fragment, type ComponentType } from 'react';
import { expect, test } from 'vitest';
import { crop, difference, ink, shoot } from '../../tools/testing/pixels.ts';
import { stage } from '../../tools/testing/stage.tsx';
import { RingSpinner, type RingSpinnerProps } from './RingSpinner';

const Original: ComponentType<RingSpinnerProps> = createRequire(import.meta.url)(
  'react-ring-spinner',
).default;
const open = stage();

const cases: Record<string, RingSpinnerProps> = {
  defaults: {},
  'a smallest radius of 15': { ringsRadiusMin: 15 },
  'that radius on navy': { ringsRadiusMin: 15, backgroundColor: 'navy' },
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

/** The original and ours, held at each of a cycle's twenty phases. */
async function sideBySide(side: number, props: RingSpinnerProps) {
  const phases = Array.from({ length: 20 }, (_, step) => step / 20);
  const page = await open(
    <div style={{ display: 'grid', grid: `auto-flow ${side}px / ${side}px ${side}px` }}>
      {phases.map((phase) => (
        <Fragment key={phase}>
          <div className="original" style={{ display: 'flex' }}>
            <Original {...props} />
          </div>
          <RingSpinner {...props} phase={phase} />
        </Fragment>
      ))}
    </div>,
    { viewport: { width: 2 * side, height: phases.length * side } },
  );
  // The original's opacity only starts after its delay, so its steady cycle is a later one.
  await page.locator('.original svg').evaluateAll(
    (all: SVGSVGElement[], times) =>
      all.forEach((svg, index) => {
        svg.pauseAnimations();
        svg.setCurrentTime(times[index]!);
      }),
    phases.map((phase) => (2 + phase) * Number.parseFloat(String(props.duration ?? '1s'))),
  );
  const both = await shoot(page);
  return phases.map((phase, row) => {
    const [theirs, ours] = [0, side].map((left) => crop(both, left, row * side, side, side));
    return {
      phase,
      off: difference(theirs!, ours!) / ink(theirs!),
      ink: ink(ours!) / ink(theirs!),
    };
  });
}

test.each(Object.entries(cases))(
  'with %s, differs from react-ring-spinner by at most a tenth of the ink',
  async (_, props) => {
    expect((await sideBySide(200, props)).filter(({ off }) => off > 0.1)).toEqual([]);
  },
);

test('at 40 px, with one circle for each ring, it has the ink of the original to within a fifth', async () => {
  const phases = await sideBySide(40, { ringsStrokeWidth: '5px' });
  expect(phases.filter((one) => Math.abs(one.ink - 1) > 0.2)).toEqual([]);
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
