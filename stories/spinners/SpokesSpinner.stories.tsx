import preview from '../../.storybook/preview';
import { SpokesSpinner } from '../../src/spinners/SpokesSpinner';
import props from '../../src/spinners/SpokesSpinner.tsx?props';
import { range } from '../parts/controls';
import { spinnerStories } from './spinnerStories';

const usual = spinnerStories('SpokesSpinner', SpokesSpinner, props, {
  count: range(3, 24),
  thickness: range(1, 20),
});

const meta = preview.meta({
  title: 'Indicators/SpokesSpinner',
  component: SpokesSpinner,
  ...usual.meta,
});

export const Playground = meta.story(
  usual.playground({ duration: '0.8s', count: 8, thickness: 12 }),
);

export const Sizes = meta.story(usual.sizes);

export const Shapes = meta.story(
  usual.variants({
    Six: { count: 6, thickness: 16 },
    Twelve: { count: 12, thickness: 7 },
    Fine: { count: 20, thickness: 3 },
    'A token': { color: 'var(--meanwhile-accent)' },
  }),
);

export const Filmstrip = meta.story(usual.filmstrip);

export const ReducedMotion = meta.story(usual.reducedMotion);

export const ForcedColours = meta.story(usual.forcedColours);
