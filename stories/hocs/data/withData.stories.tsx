import { expect } from 'storybook/test';
import preview from '../../../.storybook/preview';
import type { BackendSettings } from '../../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { expectText } from '../../parts/waiting';
import { fallbackControl } from '../fallbackControl';
import { errorFallbackControl, keepMountedControl, timingArgs, timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithDataDemo } from './demos';
import { UseDataDemo } from './hookDemos';

const meta = preview.type<{ args: BackendSettings }>().meta({
  title: 'HOCs/Data/withData',
  component: WithDataDemo,
  parameters: hocDocs('withData'),
  ...withBackend,
  args: {
    id: 1,
    ...timingArgs,
    keepMounted: false,
    label: 'Loading',
    ...backendArgs,
    latency: 800,
  },
  argTypes: {
    id: { control: { type: 'inline-radio' }, options: [1, 2] },
    ...backendControls('once'),
    ...timingControls,
    fallback: fallbackControl,
    keepMounted: keepMountedControl,
    errorFallback: errorFallbackControl,
  },
});

export const Playground = meta.story({ play: expectText('Ada Sample') });

export const Recovering = meta.story({
  args: { failure: 'once', latency: 0 },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Try again' }));
    await expect(await canvas.findByText('Ada Sample')).toBeVisible();
  },
});

export const UseData = meta.story({
  name: 'useData',
  ...storyOf('useData', UseDataDemo),
  play: expectText('Ada Sample'),
});
