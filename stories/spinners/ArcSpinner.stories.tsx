import { expect } from 'storybook/test';
import preview from '../../.storybook/preview';
import { ArcSpinner } from '../../src/spinners/ArcSpinner';
import { range } from '../parts/controls';
import {
  expectAnimated,
  filmstrip,
  forcedColors,
  indicatorControls,
  reducedMotion,
  sizes,
  variants,
  workshop,
} from './indicatorStories';

const meta = preview.meta({
  title: 'Indicators/ArcSpinner',
  component: ArcSpinner,
  parameters: workshop('ArcSpinner'),
  args: { size: 64 },
  argTypes: {
    ...indicatorControls,
    thickness: range(1, 45),
    value: range(0, 100),
    max: range(1, 100),
    trackOpacity: range(0, 1, 0.01),
  },
  play: expectAnimated,
});

export const Playground = meta.story({
  args: {
    size: 120,
    duration: '0.8s',
    thickness: 12,
    trackOpacity: 0.2,
    decorative: false,
    label: 'Loading',
    paused: false,
  },
});

export const Sizes = meta.story({ render: sizes(ArcSpinner) });

export const Shapes = meta.story({
  render: variants(ArcSpinner, {
    Fine: { thickness: 4 },
    Bold: { thickness: 20 },
    'No track': { trackOpacity: 0 },
    'A token': { color: 'var(--meanwhile-accent)' },
  }),
});

/** With a `value` it stands still, and screen readers get the figure. */
export const Determinate = meta.story({
  render: variants(ArcSpinner, {
    '0%': { value: 0 },
    '25%': { value: 25 },
    '2 of 3': { value: 2, max: 3 },
    Done: { value: 100 },
  }),
  async play({ canvas }) {
    const values = canvas
      .getAllByRole('progressbar')
      .map((one) => `${one.ariaValueNow}/${one.ariaValueMax}`);
    await expect(values).toEqual(['0/100', '25/100', '2/3', '100/100']);
  },
});

export const Filmstrip = meta.story({ render: filmstrip(ArcSpinner) });

export const ReducedMotion = meta.story({ parameters: reducedMotion });

export const ForcedColours = meta.story({ parameters: forcedColors });
