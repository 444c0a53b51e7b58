import { expect } from 'storybook/test';
import preview from '../../.storybook/preview';
import { RingSpinner } from '../../src/spinners/RingSpinner';
import props from '../../src/spinners/RingSpinner.tsx?props';
import { ringSpinnerSvg } from '../../src/spinners/ringSpinnerSvg';
import { blockPage } from '../../workshop/motion/blockPage';
import { Button } from '../parts/Button';
import { Column, Row, Specimen } from '../parts/layout';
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
  title: 'Indicators/RingSpinner',
  component: RingSpinner,
  parameters: workshop('RingSpinner', RingSpinner, props),
  args: { size: 96 },
  argTypes: {
    ...indicatorControls,
    backgroundColor: colour,
    ring1Color: colour,
    ring2Color: colour,
    ringColor1: colour,
    ringColor2: colour,
    opacityAnimationDelay: range(0, 2000, 10),
    ringsOpacityMax: range(0, 1, 0.01),
    ringsOpacityMin: range(0, 1, 0.01),
    ringsRadiusMax: range(5, 50),
    ringsRadiusMin: range(5, 50),
    ringsStrokeWidth: range(0.5, 20, 0.5),
  },
  play: expectAnimated,
});

const onAnyBackground = { color: 'currentColor', backgroundColor: 'transparent' };

export const Playground = meta.story({
  parameters: withCode,
  args: {
    size: 200,
    duration: '1s',
    keySplinesOut: '0.8 0 0.2 1',
    keySplinesIn: '0.6 0 0.2 1',
    ringsOpacityMax: 0.9,
    ringsOpacityMin: 0.3,
    ringsRadiusMax: 45,
    ringsRadiusMin: 30,
    ringsStrokeWidth: 3,
    label: 'Loading',
    decorative: false,
    paused: false,
  },
});

/** The stroke is a share of the size, so a small ring is better with a wider one. */
export const Sizes = meta.story({
  args: { ...onAnyBackground, ringsStrokeWidth: 5 },
  render: sizes(RingSpinner),
});

export const Colours = meta.story({
  render: variants(RingSpinner, {
    Default: {},
    'Text colour': onAnyBackground,
    'A token': { ...onAnyBackground, color: 'var(--meanwhile-accent)' },
    'Two colours': {
      ring1Color: 'oklch(0.85 0.17 90)',
      ring2Color: 'oklch(0.75 0.17 350)',
      backgroundColor: '#1b1464',
    },
  }),
});

export const Shapes = meta.story({
  args: onAnyBackground,
  render: variants(RingSpinner, {
    Hairline: { ringsStrokeWidth: 1 },
    Bold: { ringsStrokeWidth: 12, ringsRadiusMax: 42, ringsRadiusMin: 24 },
    'Wide swing': { ringsRadiusMin: 8 },
    Unhurried: { duration: '3s', keySplinesOut: '0.4 0 0.6 1', keySplinesIn: '0.4 0 0.6 1' },
  }),
});

/** Without a `size` it fills its parent, and stays round and centred. */
export const FillsItsParent = meta.story({
  args: { size: undefined },
  decorators: [
    (Story) => (
      <div style={{ width: 360, height: 140 }}>
        <Story />
      </div>
    ),
  ],
  async play({ canvas }) {
    const { width, height } = canvas.getByRole('progressbar').getBoundingClientRect();
    await expect([width, height]).toEqual([360, 140]);
  },
});

/** The same picture twice. While JavaScript is busy, the one drawn with SVG animation freezes. */
export const OnABusyPage = meta.story({
  args: { size: 140 },
  render: (args) => (
    <Column style={{ width: 'auto' }}>
      <Row>
        <Specimen caption="RingSpinner">
          <RingSpinner {...args} />
        </Specimen>
        <Specimen caption="SVG animation (SMIL)">
          <span
            style={{ display: 'flex' }}
            dangerouslySetInnerHTML={{ __html: ringSpinnerSvg(args) }}
          />
        </Specimen>
      </Row>
      <Button onClick={blockPage}>Block JavaScript for 2 s</Button>
    </Column>
  ),
});

export const Filmstrip = meta.story({ render: filmstrip(RingSpinner) });

export const ReducedMotion = meta.story({ parameters: reducedMotion });

export const ForcedColours = meta.story({ parameters: forcedColors });
