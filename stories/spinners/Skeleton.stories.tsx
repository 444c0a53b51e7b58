import preview from '../../.storybook/preview';
import { Skeleton } from '../../src/spinners/Skeleton';
import { range } from '../parts/controls';
import {
  expectAnimated,
  filmstrip,
  forcedColors,
  indicatorControls,
  reducedMotion,
  variants,
  workshop,
} from './indicatorStories';

const meta = preview.meta({
  title: 'Indicators/Skeleton',
  component: Skeleton,
  parameters: workshop('Skeleton'),
  args: { width: 120 },
  argTypes: {
    ...indicatorControls,
    lines: range(1, 12),
    width: range(16, 600),
    height: range(8, 320),
    radius: range(0, 40),
  },
  play: expectAnimated,
});

export const Playground = meta.story({
  args: {
    shape: 'text',
    lines: 3,
    width: 320,
    radius: 6,
    duration: '1.6s',
    decorative: true,
    label: 'Loading',
    paused: false,
  },
});

export const Shapes = meta.story({
  render: variants(Skeleton, {
    Line: {},
    Paragraph: { lines: 4 },
    Block: { shape: 'block' },
    Circle: { shape: 'circle', width: 64 },
  }),
});

export const Filmstrip = meta.story({
  args: { shape: 'block', height: 40 },
  render: filmstrip(Skeleton),
});

export const ReducedMotion = meta.story({ parameters: reducedMotion });

export const ForcedColours = meta.story({ parameters: forcedColors });
