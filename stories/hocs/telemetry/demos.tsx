import { useState, type ReactElement, type ReactNode } from 'react';
import { withAnalytics, type AnalyticsOptions } from '../../../src/hocs/telemetry/withAnalytics';
import { withLogger, type LoggerOptions } from '../../../src/hocs/telemetry/withLogger';
import { withTracking, type TrackingProps } from '../../../src/hocs/telemetry/withTracking';
import {
  withVisibilityTracking,
  type VisibilityOptions,
} from '../../../src/hocs/telemetry/withVisibilityTracking';
import { sampleUsers } from '../../backend/sampleData';
import { Button } from '../../parts/Button';
import { demo } from '../demo';
import { Person } from '../parts/Person';
import { Removable } from '../parts/Removable';
import { Stat } from '../parts/Stat';

export interface Named {
  /** What each event's name starts with. */
  name: string;
}

function Offer({ trackEvent }: TrackingProps): ReactElement {
  return (
    <Stat caption="The yearly plan" value="20% off">
      <Button onClick={() => trackEvent('accepted', { plan: 'yearly' })}>Accept</Button>
    </Stat>
  );
}

/** Press the buttons, and watch the events. They go to the `track` of `AnalyticsProvider`. */
export const WithTrackingDemo = demo(({ name }: Named) => {
  const TrackedOffer = withTracking(name)(Offer);

  function Page(): ReactElement {
    return (
      <Removable>
        <TrackedOffer />
      </Removable>
    );
  }
  return Page;
});

/** A new render is no new view, but a new mount is. Events go to the `track` of `AnalyticsProvider`. */
export const WithAnalyticsDemo = demo(({ eventName, category }: Omit<AnalyticsOptions, 'key'>) => {
  const ViewedStat = withAnalytics({ eventName, category })(Stat);

  function Page(): ReactElement {
    const [items, setItems] = useState(1);
    return (
      <Removable>
        <ViewedStat caption="In the basket" value={items}>
          <Button onClick={() => setItems(items + 1)}>Add one</Button>
        </ViewedStat>
      </Removable>
    );
  }
  return Page;
});

/** A box that is too low for its content. */
export function Feed({ children }: { children: ReactNode }): ReactElement {
  return (
    <section
      tabIndex={0}
      aria-label="Feed"
      style={{ display: 'grid', gap: 12, height: 174, overflow: 'auto' }}
    >
      {children}
    </section>
  );
}

/**
 * Scroll the list: each person is reported once. It adds no element, so it needs one in the content:
 * bare text is never seen. A new mount reports its `id` again.
 */
export const WithVisibilityTrackingDemo = demo(({ eventName, threshold }: VisibilityOptions) => {
  const SeenPerson = withVisibilityTracking({ eventName, threshold })(Person);

  function Page(): ReactElement {
    return (
      <Feed>
        {sampleUsers.map(({ id, name, role }) => (
          <SeenPerson key={id} id={id} name={name} detail={role} />
        ))}
      </Feed>
    );
  }
  return Page;
});

export interface Valued {
  /** The prop whose changes are logged. */
  value: number;
}

/** Change `value`, or unmount the card, and watch the events. */
export const WithLoggerDemo = demo(({ log }: LoggerOptions) => {
  const LoggedStat = withLogger({ log })(Stat);

  function Page({ value }: Valued): ReactElement {
    return (
      <Removable>
        <LoggedStat caption="Orders" value={value} />
      </Removable>
    );
  }
  return Page;
});
