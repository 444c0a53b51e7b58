import preview from '../../.storybook/preview';
import { WheelSpinner } from '../../src/spinners/WheelSpinner';
import props from '../../src/spinners/WheelSpinner.tsx?props';
import { colour, range } from '../parts/controls';
import {
  expectAnimated,
  filmstrip,
  forcedColors,
  indicatorControls,
  reducedMotion,
  sizes,
  variants,
  withCode,
  workshop,
} from './indicatorStories';

const meta = preview.meta({
  title: 'Indicators/WheelSpinner',
  component: WheelSpinner,
  parameters: workshop('WheelSpinner', WheelSpinner, props),
  args: { size: 96 },
  argTypes: {
    ...indicatorControls,
    dashCount: range(2, 60),
    radius: range(10, 56),
    dashWidth: range(0.5, 16, 0.5),
    dashLength: range(1, 30),
    arcColor: colour,
    arcRadius: range(4, 56),
    arcStrokeWidth: range(0, 16, 0.5),
    arcAngle: range(0, 360, 5),
    arcLead: range(0, 2000, 10),
  },
  play: expectAnimated,
});

export const Playground = meta.story({
  parameters: withCode,
  args: {
    size: 200,
    duration: '1.6s',
    dashCount: 23,
    radius: 42,
    dashWidth: 2,
    dashLength: 6,
    opacities: [1, 0.5, 0.25, 0.1, 0],
    arcRadius: 36,
    arcStrokeWidth: 2,
    arcAngle: 180,
    arcLead: '0.2s',
    label: 'Loading',
    decorative: false,
    paused: false,
  },
});

/** The wheel is a fine drawing, at its best from 40 px. For less, see "Bold" under Shapes. */
export const Sizes = meta.story({ render: sizes(WheelSpinner) });

export const Classic = meta.story({
  args: { size: 120, color: '#133C99', style: { background: 'white', borderRadius: 12 } },
});

export const Shapes = meta.story({
  render: variants(WheelSpinner, {
    Bold: {
      dashCount: 12,
      dashWidth: 9,
      dashLength: 16,
      radius: 48,
      arcRadius: 26,
      arcStrokeWidth: 9,
    },
    Dense: { dashCount: 48, dashWidth: 1.5, dashLength: 12, arcRadius: 30 },
    'Short arc': {
      arcAngle: 60,
      arcStrokeWidth: 5,
      arcRadius: 32,
      arcColor: 'var(--meanwhile-danger)',
    },
    'Even fade': { opacities: [0.1, 1, 0.1], arcStrokeWidth: 0 },
  }),
});

/** The fade is true transparency. */
export const OnAGradient = meta.story({
  args: {
    size: 160,
    color: 'white',
    style: { background: 'linear-gradient(135deg, #f0688c, #4a3aa8)', borderRadius: 12 },
  },
});

export const Filmstrip = meta.story({ render: filmstrip(WheelSpinner) });

export const ReducedMotion = meta.story({ parameters: reducedMotion });

export const ForcedColours = meta.story({ parameters: forcedColors });
