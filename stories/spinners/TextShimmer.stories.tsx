import { expect } from 'storybook/test';
import preview from '../../.storybook/preview';
import { TextShimmer } from '../../src/spinners/TextShimmer';
import props from '../../src/spinners/TextShimmer.tsx?props';
import { colour, range, textBox } from '../parts/controls';
import {
  expectAnimated,
  filmstrip,
  forcedColors,
  reducedMotion,
  variants,
  withCode,
  workshop,
} from './indicatorStories';

const meta = preview.meta({
  title: 'Indicators/TextShimmer',
  component: TextShimmer,
  parameters: workshop('TextShimmer', TextShimmer, props),
  args: { children: 'Thinking it over…' },
  argTypes: {
    children: textBox,
    color: colour,
    faintColor: colour,
    brightColor: colour,
    duration: range(100, 5000, 50),
    phase: range(0, 1, 0.01),
  },
  play: expectAnimated,
});

export const Playground = meta.story({
  parameters: withCode,
  args: { duration: '2s', paused: false, decorative: false },
  render: (args) => (
    <div style={{ fontSize: 28, fontWeight: 500 }}>
      <TextShimmer {...args} />
    </div>
  ),
});

export const OverSeveralLines = meta.story({
  args: {
    children: 'Reading the sample report, comparing its figures, and writing a short summary…',
  },
  render: (args) => (
    <p style={{ width: 220, margin: 0 }}>
      <TextShimmer {...args} />
    </p>
  ),
  async play({ canvas, userEvent, args }) {
    await userEvent.tripleClick(canvas.getByText(/sample report/));
    await expect(getSelection()?.toString().trim()).toBe(args.children);
    getSelection()?.removeAllRanges();
  },
});

export const Colours = meta.story({
  args: { phase: 0.5 },
  render: variants(TextShimmer, {
    Muted: { color: 'var(--meanwhile-text-muted)' },
    Accent: { color: 'var(--meanwhile-accent)' },
    'A light of its own': { brightColor: 'var(--meanwhile-accent)' },
  }),
});

export const Filmstrip = meta.story({ render: filmstrip(TextShimmer) });

export const ReducedMotion = meta.story({ parameters: reducedMotion });

export const ForcedColours = meta.story({ parameters: forcedColors });
