import preview from '../../../.storybook/preview';
import { range, textBox } from '../../parts/controls';
import { expectText } from '../../parts/waiting';
import { timingArgs, timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithSubscriptionDemo } from './demos';
import { UseSubscriptionDemo } from './hookDemos';

const meta = preview.meta({
  title: 'HOCs/Data/withSubscription',
  component: WithSubscriptionDemo,
  parameters: hocDocs('withSubscription'),
  args: { ...timingArgs, steps: 5, caption: 'Uploading sample.zip', children: '' },
  argTypes: { children: textBox, ...timingControls, steps: range(1, 50) },
});

export const Playground = meta.story({ play: expectText('100%') });

export const UseSubscription = meta.story({
  name: 'useSubscription',
  ...storyOf('useSubscription', UseSubscriptionDemo),
  play: expectText('5 of 5'),
});
