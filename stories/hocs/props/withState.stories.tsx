import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { WithStateDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Props/withState',
  component: WithStateDemo,
  parameters: hocDocs('withState'),
  args: { initial: false, ...noteArgs },
});

export const Playground = meta.story({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Show' }));
    await expect(await canvas.findByText('Ready when you are.')).toBeVisible();
  },
});
