import preview from '../../../.storybook/preview';
import { FOREVER } from '../../backend/Backend';
import { range } from '../../parts/controls';
import { expectSpinner, expectText } from '../../parts/waiting';
import { fallbackControl } from '../fallbackControl';
import { timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { WithSuspenseDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/States/withSuspense',
  component: WithSuspenseDemo,
  parameters: hocDocs('withSuspense'),
  args: { arrival: 900, delay: 350, label: 'Loading' },
  argTypes: {
    delay: timingControls.delay,
    arrival: range(0, 5000, 100),
    fallback: fallbackControl,
  },
});

export const Playground = meta.story({ play: expectText('1,410') });

export const Waiting = meta.story({ args: { arrival: FOREVER }, play: expectSpinner });
