import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { fallbackControl } from '../fallbackControl';
import { timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithDelayDemo } from './demos';
import { UseDelayDemo } from './hookDemos';

const meta = preview.meta({
  title: 'HOCs/States/withDelay',
  component: WithDelayDemo,
  parameters: hocDocs('withDelay'),
  args: { delay: 1000 },
  argTypes: { delay: timingControls.delay, fallback: fallbackControl },
});

export const Playground = meta.story({ play: expectText(/top of your receipt/) });

export const UseDelay = meta.story({
  name: 'useDelay',
  ...storyOf('useDelay', UseDelayDemo),
  play: expectText('Still trying…'),
});
