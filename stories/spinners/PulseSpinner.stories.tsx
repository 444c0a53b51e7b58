import preview from '../../.storybook/preview';
import { PulseSpinner } from '../../src/spinners/PulseSpinner';
import props from '../../src/spinners/PulseSpinner.tsx?props';
import { range } from '../parts/controls';
import { spinnerStories } from './spinnerStories';

const usual = spinnerStories('PulseSpinner', PulseSpinner, props, { coreSize: range(0, 80) });

const meta = preview.meta({
  title: 'Indicators/PulseSpinner',
  component: PulseSpinner,
  ...usual.meta,
});

export const Playground = meta.story(usual.playground({ duration: '1.6s', coreSize: 30 }));

export const Sizes = meta.story(usual.sizes);

export const Shapes = meta.story(
  usual.variants({
    'No core': { coreSize: 0 },
    'Large core': { coreSize: 55 },
    Live: { color: 'var(--meanwhile-success)' },
  }),
);

export const Filmstrip = meta.story(usual.filmstrip);

export const ReducedMotion = meta.story(usual.reducedMotion);

export const ForcedColours = meta.story(usual.forcedColours);
