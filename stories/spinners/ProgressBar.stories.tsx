import preview from '../../.storybook/preview';
import { ProgressBar } from '../../src/spinners/ProgressBar';
import props from '../../src/spinners/ProgressBar.tsx?props';
import { range } from '../parts/controls';
import {
  expectAnimated,
  expectProgress,
  filmstrip,
  forcedColors,
  indicatorControls,
  progress,
  reducedMotion,
  variants,
  withCode,
  workshop,
} from './indicatorStories';

const meta = preview.meta({
  title: 'Indicators/ProgressBar',
  component: ProgressBar,
  parameters: workshop('ProgressBar', ProgressBar, props),
  args: { width: 120 },
  argTypes: {
    ...indicatorControls,
    width: range(40, 600),
    height: range(1, 32),
    value: range(0, 100),
    max: range(1, 100),
    trackOpacity: range(0, 1, 0.01),
  },
  play: expectAnimated,
});

export const Playground = meta.story({
  parameters: withCode,
  args: {
    width: 320,
    height: 5,
    duration: '1.4s',
    trackOpacity: 0.2,
    decorative: false,
    label: 'Loading',
    paused: false,
  },
});

export const Shapes = meta.story({
  render: variants(ProgressBar, {
    Hairline: { height: 2 },
    Thick: { height: 14 },
    'Right to left': { dir: 'rtl' },
    'A token': { color: 'var(--meanwhile-accent)' },
  }),
});

/** With a `value` it stands still, and screen readers get the figure. */
export const Determinate = meta.story({
  render: variants(ProgressBar, progress),
  play: expectProgress,
});

export const Filmstrip = meta.story({ render: filmstrip(ProgressBar) });

export const ReducedMotion = meta.story({ parameters: reducedMotion });

export const ForcedColours = meta.story({ parameters: forcedColors });
