import { expect, test } from 'vitest';
import { RingSpinner } from '../../src/spinners/RingSpinner';
import { documentedProps } from './documentedProps';
import { stage } from '../../tools/testing/stage.tsx';
import { ringAt } from './ringCycle';

const open = stage();

test('the plots show what the ring does', async () => {
  const args = {
    keySplinesOut: '0.1 0.6 0.3 1',
    duration: '2s',
    opacityAnimationDelay: 300,
    ringsRadiusMin: 20,
    ringsStrokeWidth: 0,
  };
  const phases = [0.05, 0.2, 0.4, 0.65, 0.9];
  const page = await open(
    phases.map((phase) => <RingSpinner key={phase} size={20} {...args} phase={phase} />),
  );
  const drawn = await page.locator('.meanwhile-ring > :first-child').evaluateAll((rings) =>
    rings.map((ring) => ({
      opacity: +getComputedStyle(ring).opacity * +getComputedStyle(ring.firstElementChild!).opacity,
      radius: (45 * ring.querySelector('svg')!.getBoundingClientRect().width) / 20,
    })),
  );
  const plotted = phases.map((phase) => ringAt(args, documentedProps('RingSpinner'), phase));
  expect(drawn).toEqual(
    plotted.map(({ radius, opacity }) => ({
      radius: expect.closeTo(radius, 0),
      opacity: expect.closeTo(opacity, 2),
    })),
  );
});
