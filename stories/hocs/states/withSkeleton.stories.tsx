import { expect, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { withSkeleton } from '../../../src/hocs/states/withSkeleton';
import { FOREVER } from '../../backend/Backend';
import { range } from '../../parts/controls';
import { expectSpinner, expectText } from '../../parts/waiting';
import { timingArgs, timingControls } from '../fallbacks';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithSkeletonDemo } from './demos';
import { UseIsSampleDemo } from './hookDemos';

const meta = preview.meta({
  title: 'HOCs/States/withSkeleton',
  component: WithSkeletonDemo,
  parameters: hocDocs('withSkeleton'),
  args: { request: 1200, ...timingArgs, label: 'Loading' },
  argTypes: { request: range(0, 5000, 50), ...timingControls },
});

export const Playground = meta.story({ play: expectText('Ada Sample') });

export const Waiting = meta.story({ args: { request: FOREVER }, play: expectSpinner });

const Waiter = withSkeleton({ sample: {} })(UseIsSampleDemo);

export const UseIsSample = meta.story({
  name: 'useIsSample',
  ...storyOf('useIsSample', () => (
    <>
      <Waiter loading />
      <Waiter loading={false} />
    </>
  )),
  async play({ canvas }) {
    await waitFor(() => expect(canvas.getByText('The sample')).toBeVisible());
    await expect(canvas.getByText('The real one')).toBeVisible();
  },
});
