import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { range } from '../../parts/controls';
import { hocDocs } from '../hocDocs';
import { WithWindowSizeDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Theme and viewport/withWindowSize',
  component: WithWindowSizeDemo,
  parameters: hocDocs('withWindowSize'),
  args: { serverSize: { width: 1024, height: 768 }, breakpoint: 600, title: 'Window' },
  argTypes: { breakpoint: range(200, 2000, 20) },
});

export const Playground = meta.story({
  async play({ canvas, args }) {
    await expect(
      await canvas.findByText(
        `The window is ${innerWidth >= args.breakpoint ? 'wide' : 'narrow'}.`,
      ),
    ).toBeVisible();
  },
});
