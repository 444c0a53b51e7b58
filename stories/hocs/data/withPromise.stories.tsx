import preview from '../../../.storybook/preview';
import type { BackendSettings } from '../../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { expectText } from '../../parts/waiting';
import { timingArgs, timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithPromiseDemo } from './demos';
import { UsePromiseDemo } from './hookDemos';

const meta = preview.type<{ args: BackendSettings }>().meta({
  title: 'HOCs/Data/withPromise',
  component: WithPromiseDemo,
  parameters: hocDocs('withPromise'),
  ...withBackend,
  args: { ...timingArgs, ...backendArgs, latency: 800 },
  argTypes: { ...backendControls('empty'), ...timingControls },
});

export const Playground = meta.story({ play: expectText('4') });

export const UsePromise = meta.story({
  name: 'usePromise',
  ...storyOf('usePromise', UsePromiseDemo),
  play: expectText('4'),
});
