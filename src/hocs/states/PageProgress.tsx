'use client';

import { forwardRef, useEffect, useState, type ReactNode } from 'react';
import { checkProps, length } from '../../spinners/checkProps';
import { indicator, type IndicatorProps } from '../../spinners/Indicator';
import { useDefaults } from './MeanwhileProvider';
import { useAnnouncement } from './useAnnouncement';
import { useDelayedLoading, type Timing } from './useDelayedLoading';
import './PageProgress.css';

export interface PageProgressProps
  extends Omit<IndicatorProps, 'size' | 'duration' | 'phase' | 'paused'>, Timing {
  /** Whether a navigation is under way. Take it from your router. */
  pending: boolean;
  /**
   * Any CSS colour, `var()` and `oklch()` included.
   * @default 'var(--meanwhile-indicator, currentColor)'
   */
  color?: string;
  /**
   * A number of px, or any CSS length.
   * @default 3
   */
  height?: number | string;
}

/** How long the bar takes to complete and fade, in ms. The stylesheet has the same figure. */
const ENDING = 500;

/**
 * A bar along the top of the window that creeps while `pending`, then completes and fades. A quick
 * navigation shows nothing. It only follows its prop, so it cannot stick.
 */
export const PageProgress = /* @__PURE__ */ forwardRef<HTMLSpanElement, PageProgressProps>(
  function PageProgress(props, ref): ReactNode {
    const { pending, delay, minDuration, height, label, ...rest } = checkProps(
      'PageProgress',
      props,
      { height: length },
      { height: 3 },
    );
    const { texts } = useDefaults();
    const showing = useDelayedLoading(pending, { delay, minDuration });
    // It cannot know how the navigation ended. The router announces the page that comes.
    useAnnouncement(showing && !rest.decorative, label, false);

    // Each run is a new element, so that one which interrupts an ending starts from the side again.
    let [{ run, stage }, setState] = useState({ run: 0, stage: 'gone' });
    if (showing && stage !== 'creeping') setState({ run: ++run, stage: (stage = 'creeping') });
    if (!showing && stage === 'creeping') setState({ run, stage: (stage = 'ending') });

    // A timer, since an animation's event never comes if a stylesheet turns animations off.
    useEffect(() => {
      if (stage !== 'ending') return undefined;
      const timer = setTimeout(() => setState({ run, stage: 'gone' }), ENDING);
      return () => clearTimeout(timer);
    }, [run, stage]);

    if (stage === 'gone') return null;
    return indicator(
      showing ? 'meanwhile-page' : 'meanwhile-page meanwhile-page-ending',
      { ...rest, label: label ?? texts.loading, decorative: rest.decorative || !showing },
      ref,
      { '--meanwhile-page-height': height },
      <span key={run}>
        <span />
        <span />
      </span>,
    );
  },
);
