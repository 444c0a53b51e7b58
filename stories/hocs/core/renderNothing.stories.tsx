import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { range } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { RenderNothingDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Composition/renderNothing',
  component: RenderNothingDemo,
  parameters: hocDocs('renderNothing'),
  args: { unread: 3 },
  argTypes: { unread: range(0, 20) },
});

export const Playground = meta.story({ play: expectText('3 new') });

export const Nothing = meta.story({
  args: { unread: 0 },
  async play({ canvas }) {
    await expect(canvas.queryByText(/new/)).toBeNull();
  },
});
