import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { withTrack, type TrackArgs } from '../../parts/withTrack';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithTrackingDemo } from './demos';
import { AnalyticsProviderDemo, UseTrackDemo, UseTrackingDemo } from './hookDemos';

const meta = preview.type<{ args: TrackArgs }>().meta({
  title: 'HOCs/Telemetry/withTracking',
  component: WithTrackingDemo,
  parameters: hocDocs('withTracking'),
  decorators: [withTrack],
  args: { name: 'offer', track: fn() },
});

export const Playground = meta.story({
  async play({ args }) {
    await waitFor(() => expect(args.track).toHaveBeenCalledWith('offer_mounted', {}));
  },
});

export const Accepted = meta.story({
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Accept' }));
    await waitFor(() =>
      expect(args.track).toHaveBeenLastCalledWith('offer_accepted', { plan: 'yearly' }),
    );
  },
});

export const AnalyticsProvider = meta.story({
  name: 'AnalyticsProvider',
  ...storyOf('AnalyticsProvider', AnalyticsProviderDemo),
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Share' }));
    await expect(await canvas.findByText('shared')).toBeVisible();
  },
});

export const UseTrack = meta.story({
  name: 'useTrack',
  ...storyOf('useTrack', UseTrackDemo),
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Share' }));
    await waitFor(() => expect(args.track).toHaveBeenLastCalledWith('shared', { by: 'link' }));
  },
});

export const UseTracking = meta.story({
  name: 'useTracking',
  ...storyOf('useTracking', UseTrackingDemo),
  async play({ canvas, userEvent, args }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Accept the offer' }));
    await waitFor(() => expect(args.track).toHaveBeenLastCalledWith('offer_accepted', {}));
  },
});
