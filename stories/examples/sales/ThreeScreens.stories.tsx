import preview from '../../../.storybook/preview';
import type { BackendSettings } from '../../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { expectCounts } from './screenStories';
import { ThreeScreens } from './ThreeScreens';

const meta = preview.type<{ args: BackendSettings }>().meta({
  title: 'Examples/Sales screen/Side by side',
  component: ThreeScreens,
  ...withBackend,
  args: { ...backendArgs, latency: 500 },
  argTypes: backendControls,
});

export const Playground = meta.story({ play: expectCounts({ requests: 6, filled: 9 }) });

/** Only the integrated screen loses everything. */
export const ChartFails = meta.story({
  args: { latency: 100, failure: 'chart' },
  play: expectCounts({ requests: 6, errors: 3, filled: 4 }),
});
