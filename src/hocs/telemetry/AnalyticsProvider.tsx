'use client';

import { createContext, useCallback, useContext, type ReactElement, type ReactNode } from 'react';
import { useLatest } from '../../waits/core/useLatest';
import { useIsSample } from '../../waits/skeleton/useIsSample';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

export type Track = (event: string, data?: Record<string, unknown>) => void;

export interface AnalyticsProviderProps {
  /** Sends one event to your analytics. If it throws or rejects, that is logged and the UI goes on. */
  track: (event: string, data: Record<string, unknown>) => unknown;
  /** The part of the app that reports here. */
  children?: ReactNode;
}

const TrackContext = /* @__PURE__ */ createContext<Track | undefined>(undefined);

const nowhere: Track = () => {};

/**
 * A stable function that reports to the nearest `AnalyticsProvider`, and never throws. A missing
 * provider is an error in development. In production it only loses the events.
 */
export function useTrack(): Track {
  const track = useContext(TrackContext);
  if (useIsSample()) return nowhere;
  if (track || process.env.NODE_ENV === 'production') return track ?? nowhere;
  throw new Error(
    'Tracking needs somewhere to report. Put <AnalyticsProvider track={…}> around the app.',
  );
}

// It is behind a call, or the lint rule for Fast Refresh would not let this file export a hook too.
/** Where `withTracking`, `withAnalytics` and `withVisibilityTracking` report. */
export const AnalyticsProvider = /* @__PURE__ */ Object.assign(
  function AnalyticsProvider({ track, children }: AnalyticsProviderProps): ReactElement {
    const latest = useLatest(track);
    const safeTrack = useCallback<Track>(
      (event, data = {}) => {
        new Promise((resolve) => resolve(latest.current(event, data))).catch((error: unknown) => {
          console.error('AnalyticsProvider: `track` failed, so this event is lost:', event, error);
        });
      },
      [latest],
    );
    return <TrackContext.Provider value={safeTrack}>{children}</TrackContext.Provider>;
  },
  { displayName: 'AnalyticsProvider' },
);
