import preview from '../../../.storybook/preview';
import type { ApiProps } from '../../../src/examples/ui/ApiProps';
import type { BackendSettings } from '../../backend/Backend';
import { withApollo } from '../../backend/withApollo';
import { backendArgs, backendControls } from '../../backend/withBackend';
import { textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { timingArgs, timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { WithQueryDemo } from './demos';

const meta = preview.type<{ args: BackendSettings & ApiProps }>().meta({
  title: 'HOCs/Data/withQuery',
  component: WithQueryDemo,
  parameters: hocDocs('withQuery'),
  ...withApollo,
  args: {
    ...timingArgs,
    ...backendArgs,
    latency: 400,
    skip: false,
    idleFallback: 'Nothing was asked for.',
  },
  argTypes: { ...backendControls('once', 'empty'), ...timingControls, idleFallback: textBox },
});

export const Playground = meta.story({ play: expectText('3 in all') });
