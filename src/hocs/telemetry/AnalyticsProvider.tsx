'use client';

import { createContext, useCallback, useContext, type ReactElement, type ReactNode } from 'react';
import { useLatest } from '../../waits/core/useLatest';
import { useIsSample } from '../../waits/skeleton/useIsSample';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

export type Track = (event: string, data?: Record<string, unknown>) => void;

export interface AnalyticsProviderProps {
  /** Sends one event to your analytics. If it throws or rejects, the error is logged and the UI is unaffected. */
  track: (event: string, data: Record<string, unknown>) => unknown;
  /** The part of the app that reports here. */
  children?: ReactNode;
}

const TrackContext = /* @__PURE__ */ createContext<Track | undefined>(undefined);

const nowhere: Track = () => {};

/**
 * Returns a stable function that sends events to the nearest `AnalyticsProvider`, and never throws.
 * A missing provider is an error in development. In production, the events are dropped.
 */
export function useTrack(): Track {
  const track = useContext(TrackContext);
  if (useIsSample()) return nowhere;
  if (track || process.env.NODE_ENV === 'production') return track ?? nowhere;
  throw new Error(
    'Tracking needs somewhere to report. Put <AnalyticsProvider track={…}> around the app.',
  );
}

// `Object.assign` stops Fast Refresh's lint rule from objecting that this file also exports a hook.
/** Provides the `track` function that `withTracking`, `withAnalytics` and `withVisibilityTracking` call. */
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
