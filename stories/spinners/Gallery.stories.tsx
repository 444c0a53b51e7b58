import preview from '../../.storybook/preview';
import { colour, range } from '../parts/controls';
import { Gallery } from './Gallery';
import { expectAnimated } from './indicatorStories';

const meta = preview.meta({
  title: 'Indicators/Gallery',
  component: Gallery,
  args: { size: 64, color: 'var(--meanwhile-indicator)', speed: 1 },
  argTypes: { size: range(12, 200), color: colour, speed: range(0.25, 3, 0.25) },
  play: expectAnimated,
});

export const Playground = meta.story({});

export const Small = meta.story({ args: { size: 16 } });
