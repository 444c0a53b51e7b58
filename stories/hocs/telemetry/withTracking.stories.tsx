import { expect, fn } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { withTrack, type TrackArgs } from '../../parts/withTrack';
import { hocDocs } from '../hocDocs';
import { noteArgs } from '../Note';
import { WithTrackingDemo } from './demos';

const meta = preview.type<{ args: TrackArgs }>().meta({
  title: 'HOCs/Telemetry/withTracking',
  component: WithTrackingDemo,
  parameters: hocDocs('withTracking'),
  decorators: [withTrack],
  args: { name: 'offer', ...noteArgs, track: fn() },
});

export const Playground = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Accept' }));
    await expect(args.track).toHaveBeenLastCalledWith('offer_accepted', { title: args.title });
  },
});
