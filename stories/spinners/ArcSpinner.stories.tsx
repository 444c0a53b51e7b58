import preview from '../../.storybook/preview';
import { ArcSpinner } from '../../src/spinners/ArcSpinner';
import props from '../../src/spinners/ArcSpinner.tsx?props';
import { range } from '../parts/controls';
import { expectProgress, progress } from './indicatorStories';
import { spinnerStories } from './spinnerStories';

const usual = spinnerStories('ArcSpinner', ArcSpinner, props, {
  thickness: range(1, 45),
  value: range(0, 100),
  max: range(1, 100),
  trackOpacity: range(0, 1, 0.01),
});

const meta = preview.meta({ title: 'Indicators/ArcSpinner', component: ArcSpinner, ...usual.meta });

export const Playground = meta.story(
  usual.playground({ duration: '0.8s', thickness: 12, trackOpacity: 0.2 }),
);

export const Sizes = meta.story(usual.sizes);

export const Shapes = meta.story(
  usual.variants({
    Fine: { thickness: 4 },
    Bold: { thickness: 20 },
    'No track': { trackOpacity: 0 },
    'A token': { color: 'var(--meanwhile-accent)' },
  }),
);

/** With a `value` it stands still, and screen readers get the figure. */
export const Determinate = meta.story({
  ...usual.variants(progress),
  play: expectProgress,
});

export const Filmstrip = meta.story(usual.filmstrip);

export const ReducedMotion = meta.story(usual.reducedMotion);

export const ForcedColours = meta.story(usual.forcedColours);
