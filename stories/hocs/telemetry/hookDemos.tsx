import { useState, type ReactElement } from 'react';
import { AnalyticsProvider, useTrack } from '../../../src/hocs/telemetry/AnalyticsProvider';
import { useAnalytics } from '../../../src/hocs/telemetry/useAnalytics';
import { useLogger } from '../../../src/hocs/telemetry/useLogger';
import { useTracking } from '../../../src/hocs/telemetry/useTracking';
import { VisibilityTracker } from '../../../src/hocs/telemetry/VisibilityTracker';
import type { AnalyticsOptions } from '../../../src/hocs/telemetry/withAnalytics';
import type { LoggerOptions } from '../../../src/hocs/telemetry/withLogger';
import { Button } from '../../parts/Button';
import { Stat } from '../parts/Stat';
import { Feed, type Named, type Valued } from './demos';

export function UseTrackingDemo({ name }: Named): ReactElement {
  const trackEvent = useTracking(name);
  return <Button onClick={() => trackEvent('accepted')}>Accept the offer</Button>;
}

export function UseTrackDemo(): ReactElement {
  const track = useTrack();
  return <Button onClick={() => track('shared', { by: 'link' })}>Share</Button>;
}

export function AnalyticsProviderDemo(): ReactElement {
  const [events, setEvents] = useState<string[]>([]);
  return (
    <AnalyticsProvider track={(event) => setEvents((before) => [...before, event])}>
      <Stat caption={`Events so far: ${events.length}`} value={events.at(-1) ?? 'None'}>
        <UseTrackDemo />
      </Stat>
    </AnalyticsProvider>
  );
}

export function UseAnalyticsDemo({ eventName = 'view', category }: AnalyticsOptions): ReactElement {
  useAnalytics(eventName, category);
  return <Stat caption="In the basket" value={1} />;
}

export function VisibilityTrackerDemo(): ReactElement {
  return (
    <Feed>
      <Stat caption="Orders" value="1,284" />
      <Stat caption="Customers" value="562" />
      <VisibilityTracker eventName="end_reached">
        <p className="ui-empty">That is all.</p>
      </VisibilityTracker>
    </Feed>
  );
}

export function UseLoggerDemo({ value, log }: Valued & LoggerOptions): ReactElement {
  useLogger('Orders', { value }, log);
  return <Stat caption="Orders" value={value} />;
}
