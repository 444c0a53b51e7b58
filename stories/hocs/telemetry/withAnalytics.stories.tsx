import { expect, fn, waitFor } from 'storybook/test';
import preview from '../../../.storybook/preview';
import { withTrack, type TrackArgs } from '../../parts/withTrack';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { WithAnalyticsDemo } from './demos';
import { UseAnalyticsDemo } from './hookDemos';

const meta = preview.type<{ args: TrackArgs }>().meta({
  title: 'HOCs/Telemetry/withAnalytics',
  component: WithAnalyticsDemo,
  parameters: hocDocs('withAnalytics'),
  decorators: [withTrack],
  args: { eventName: 'basket_viewed', category: 'shop', track: fn() },
});

export const Playground = meta.story({
  async play({ args }) {
    await waitFor(() =>
      expect(args.track).toHaveBeenLastCalledWith(
        'basket_viewed',
        expect.objectContaining({ category: 'shop' }),
      ),
    );
  },
});

export const UseAnalytics = meta.story({
  name: 'useAnalytics',
  ...storyOf('useAnalytics', UseAnalyticsDemo),
  play: (context) => Playground.play(context),
});
