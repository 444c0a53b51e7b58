import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { range } from '../../parts/controls';
import { withTrack, type TrackArgs } from '../../parts/withTrack';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithVisibilityTrackingDemo } from './demos';
import { VisibilityTrackerDemo } from './hookDemos';

const meta = preview.type<{ args: TrackArgs }>().meta({
  title: 'HOCs/Telemetry/withVisibilityTracking',
  component: WithVisibilityTrackingDemo,
  parameters: hocDocs('withVisibilityTracking'),
  decorators: [withTrack],
  args: { eventName: 'person_seen', threshold: 0.5, track: fn() },
  argTypes: { threshold: range(0, 1, 0.05) },
});

export const Playground = meta.story({
  async play({ args }) {
    await waitFor(() => expect(args.track).toHaveBeenCalledWith('person_seen', { id: 1 }));
    await expect(args.track).not.toHaveBeenCalledWith('person_seen', { id: 4 });
  },
});

export const VisibilityTracker = meta.story({
  name: 'VisibilityTracker',
  ...storyOf('VisibilityTracker', VisibilityTrackerDemo),
  async play({ canvas, args }) {
    canvas.getByRole('region').scrollTo(0, 1000);
    await waitFor(() => expect(args.track).toHaveBeenCalledWith('end_reached', expect.anything()));
  },
});
