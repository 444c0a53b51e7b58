import preview from '../../.storybook/preview';
import { BarsSpinner } from '../../src/spinners/BarsSpinner';
import props from '../../src/spinners/BarsSpinner.tsx?props';
import { range } from '../parts/controls';
import { spinnerStories } from './spinnerStories';

const usual = spinnerStories('BarsSpinner', BarsSpinner, props, { count: range(2, 6) });

const meta = preview.meta({
  title: 'Indicators/BarsSpinner',
  component: BarsSpinner,
  ...usual.meta,
});

export const Playground = meta.story(usual.playground({ duration: '1s', count: 4 }));

export const Sizes = meta.story(usual.sizes);

export const Shapes = meta.story(
  usual.variants({
    Three: { count: 3 },
    Six: { count: 6 },
    'Right to left': { dir: 'rtl' },
    'A token': { color: 'var(--meanwhile-accent)' },
  }),
);

export const Filmstrip = meta.story(usual.filmstrip);

export const ReducedMotion = meta.story(usual.reducedMotion);

export const ForcedColours = meta.story(usual.forcedColours);
