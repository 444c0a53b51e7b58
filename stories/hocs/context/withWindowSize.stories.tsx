import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { noControl, range } from '../../parts/controls';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { UseWindowSizeDemo, WithWindowSizeDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Theme and viewport/withWindowSize',
  component: WithWindowSizeDemo,
  parameters: hocDocs('withWindowSize'),
  args: { serverSize: { width: 1024, height: 768 }, breakpoint: 600 },
  argTypes: {
    serverSize: noControl('Only a render on a server uses it.'),
    breakpoint: range(200, 2000, 20),
  },
});

export const Playground = meta.story({
  async play({ canvas }) {
    await expect(await canvas.findByText(`${innerWidth} × ${innerHeight}`)).toBeVisible();
  },
});

export const UseWindowSize = meta.story({
  name: 'useWindowSize',
  ...storyOf('useWindowSize', UseWindowSizeDemo),
  async play({ canvas }) {
    await expect(await canvas.findByText(Math.floor(innerWidth / 240))).toBeVisible();
  },
});
