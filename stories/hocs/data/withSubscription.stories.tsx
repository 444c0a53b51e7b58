import preview from '../../../.storybook/preview';
import { range } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { timingArgs, timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { WithSubscriptionDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Data/withSubscription',
  component: WithSubscriptionDemo,
  parameters: hocDocs('withSubscription'),
  args: { ...timingArgs, steps: 5, title: 'Upload' },
  argTypes: { ...timingControls, steps: range(1, 50) },
});

export const Playground = meta.story({ play: expectText('5 of 5 files sent.') });
