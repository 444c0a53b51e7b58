import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { range, textBox } from '../../parts/controls';
import { withTrack, type TrackArgs } from '../../parts/withTrack';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { WithVisibilityTrackingDemo } from './demos';

const meta = preview.type<{ args: TrackArgs }>().meta({
  title: 'HOCs/Telemetry/withVisibilityTracking',
  component: WithVisibilityTrackingDemo,
  parameters: hocDocs('withVisibilityTracking'),
  decorators: [withTrack],
  args: { eventName: 'note_seen', threshold: 0.5, id: 'first', ...noteArgs, track: fn() },
  argTypes: { threshold: range(0, 1, 0.05), id: textBox },
});

export const Playground = meta.story({
  async play({ args }) {
    await waitFor(() => expect(args.track).toHaveBeenCalledWith('note_seen', { id: 'first' }));
  },
});
