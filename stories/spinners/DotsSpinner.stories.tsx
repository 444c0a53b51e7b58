import preview from '../../.storybook/preview';
import { DotsSpinner } from '../../src/spinners/DotsSpinner';
import props from '../../src/spinners/DotsSpinner.tsx?props';
import { range } from '../parts/controls';
import { spinnerStories } from './spinnerStories';

const usual = spinnerStories('DotsSpinner', DotsSpinner, props, { count: range(2, 6) });

const meta = preview.meta({
  title: 'Indicators/DotsSpinner',
  component: DotsSpinner,
  ...usual.meta,
});

export const Playground = meta.story(usual.playground({ duration: '1.2s', count: 3 }));

export const Sizes = meta.story(usual.sizes);

export const Shapes = meta.story(
  usual.variants({
    Two: { count: 2 },
    Five: { count: 5 },
    'Right to left': { dir: 'rtl' },
    'A token': { color: 'var(--meanwhile-accent)' },
  }),
);

export const Filmstrip = meta.story(usual.filmstrip);

export const ReducedMotion = meta.story(usual.reducedMotion);

export const ForcedColours = meta.story(usual.forcedColours);
