import preview from '../../.storybook/preview';
import { Skeleton } from '../../src/spinners/Skeleton';
import props from '../../src/spinners/Skeleton.tsx?props';
import { range } from '../parts/controls';
import { Column } from '../parts/layout';
import {
  expectAnimated,
  filmstrip,
  forcedColors,
  indicatorControls,
  reducedMotion,
  variants,
  withCode,
  workshop,
} from './indicatorStories';

const meta = preview.meta({
  title: 'Indicators/Skeleton',
  component: Skeleton,
  parameters: workshop('Skeleton', Skeleton, props),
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
  parameters: withCode,
  args: {
    shape: 'text',
    lines: 3,
    inline: false,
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

/** `inline` keeps it in a line of text, which stays as high as it was. */
export const InALine = meta.story({
  args: { inline: true, width: 60 },
  render: (args) => (
    <p style={{ margin: 0 }}>
      Balance: <Skeleton {...args} /> EUR
    </p>
  ),
});

/** Beside its lines a circle stays round, and a block takes an `aspect-ratio`. */
export const Post = meta.story({
  render: () => (
    <Column style={{ width: 280 }}>
      <div style={{ display: 'flex', gap: 12 }}>
        <Skeleton shape="circle" />
        <Skeleton lines={3} />
      </div>
      <Skeleton shape="block" style={{ aspectRatio: '16 / 9' }} />
    </Column>
  ),
});

export const Filmstrip = meta.story({
  args: { shape: 'block', height: 40 },
  render: filmstrip(Skeleton),
});

export const ReducedMotion = meta.story({ parameters: reducedMotion });

export const ForcedColours = meta.story({ parameters: forcedColors });
