import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { withTrack, type TrackArgs } from '../../parts/withTrack';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { WithAnalyticsDemo } from './demos';

const meta = preview.type<{ args: TrackArgs }>().meta({
  title: 'HOCs/Telemetry/withAnalytics',
  component: WithAnalyticsDemo,
  parameters: hocDocs('withAnalytics'),
  decorators: [withTrack],
  args: { eventName: 'note_viewed', category: 'notes', ...noteArgs, track: fn() },
});

export const Playground = meta.story({
  async play({ args }) {
    await waitFor(() =>
      expect(args.track).toHaveBeenCalledWith(
        'note_viewed',
        expect.objectContaining({ category: 'notes' }),
      ),
    );
  },
});
