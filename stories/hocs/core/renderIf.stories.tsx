import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { range } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { RenderIfDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Composition/renderIf',
  component: RenderIfDemo,
  parameters: hocDocs('renderIf'),
  args: { limit: 80, percent: 92 },
  argTypes: { percent: range(0, 100), limit: range(0, 100) },
});

export const Playground = meta.story({ play: expectText('Only 8% is left.') });

export const Nothing = meta.story({
  args: { percent: 40 },
  async play({ canvas }) {
    await expect(canvas.queryByText(/is left/)).toBeNull();
  },
});
