import { expect } from 'storybook/test';
import preview from '../../.storybook/preview';
import { themes } from '../../src/hocs/theme/themes';
import { contrast, PAIRS } from '../../workshop/brand/contrast';
import { Tokens } from './Tokens';

const meta = preview.meta({
  title: 'Tokens',
  component: Tokens,
  tags: ['!autodocs'],
});

export const Default = meta.story({
  name: 'Tokens',
  async play() {
    await expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
    const ratios = Object.values(themes).flatMap(({ colors }) =>
      PAIRS.flatMap(([ink, grounds]) =>
        grounds.map((ground) => contrast(colors[ink], colors[ground])),
      ),
    );
    await expect(Math.min(...ratios)).toBeGreaterThanOrEqual(3);
  },
});
