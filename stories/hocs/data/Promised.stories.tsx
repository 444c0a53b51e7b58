import preview from '../../../.storybook/preview';
import type { BackendSettings } from '../../backend/Backend';
import { backendArgs, backendControls, withBackend } from '../../backend/withBackend';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { PromisedDemo } from './demos';

const meta = preview.type<{ args: BackendSettings }>().meta({
  title: 'HOCs/Data/Promised',
  component: PromisedDemo,
  parameters: hocDocs('Promised'),
  ...withBackend,
  args: { id: 2, ...backendArgs, latency: 800 },
  argTypes: { id: { control: { type: 'inline-radio' }, options: [1, 2] }, ...backendControls() },
});

export const Playground = meta.story({ play: expectText('Ben Example') });
