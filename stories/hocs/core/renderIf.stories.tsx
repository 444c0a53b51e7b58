import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { range } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { RenderIfDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Composition/renderIf',
  component: RenderIfDemo,
  parameters: hocDocs('renderIf'),
  args: { limit: 0, unread: 3, ...noteArgs },
  argTypes: { unread: range(0, 20), limit: range(0, 20) },
});

export const Playground = meta.story({ play: expectText('Ready when you are.') });

export const Nothing = meta.story({
  args: { unread: 0 },
  async play({ canvas }) {
    await expect(canvas.queryByRole('heading')).toBeNull();
  },
});
