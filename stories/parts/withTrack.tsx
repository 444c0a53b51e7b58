import type { FC, ReactElement } from 'react';
import {
  AnalyticsProvider,
  type AnalyticsProviderProps,
} from '../../src/hocs/telemetry/AnalyticsProvider';

export type TrackArgs = Pick<AnalyticsProviderProps, 'track'>;

/** Reports to the arg `track`, whose calls the Chain view lists. */
export function withTrack(
  Story: FC<{ args: object }>,
  { args: { track, ...args } }: { args: TrackArgs },
): ReactElement {
  return (
    <AnalyticsProvider track={track}>
      <Story args={args} />
    </AnalyticsProvider>
  );
}
