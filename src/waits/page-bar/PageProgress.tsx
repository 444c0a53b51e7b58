'use client';

import { forwardRef, useEffect, useState, type HTMLAttributes, type ReactNode } from 'react';
import { checkProps, length, warnOfProps } from '../../spinners/checkProps';
import { useAnnouncement } from '../timing/useAnnouncement';
import { useForced } from '../inspect/useForced';
import { useDefaults } from '../provider/useDefaults';
import { useDelayedLoading, type Timing } from '../timing/useDelayedLoading';
import '../../spinners/Indicator.css';
import '../../spinners/direction.css';
import './PageProgress.css';

export interface PageProgressProps
  extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'>, Timing {
  /** Whether a navigation is in progress. Get this from your router. */
  pending: boolean;
  /**
   * Any CSS colour, `var()` and `oklch()` included.
   * @default 'var(--meanwhile-indicator, currentColor)'
   */
  color?: string;
  /**
   * A number of px, or any CSS length.
   * @default 3
   * @unit px
   */
  height?: number | string;
  /**
   * Its accessible name.
   * @default 'Loading'
   */
  label?: string;
  /**
   * Hides it from assistive technology.
   * @default false
   */
  decorative?: boolean;
}

/** How long the bar takes to complete and fade, in ms. The stylesheet has the same figure. */
const ENDING = 500;

/**
 * A progress bar at the top of the window. It grows while `pending`, and then completes and fades.
 * A quick navigation shows nothing. It depends only on that prop, so it cannot get stuck.
 */
export const PageProgress = /* @__PURE__ */ forwardRef<HTMLSpanElement, PageProgressProps>(
  function PageProgress(props, ref): ReactNode {
    const {
      pending,
      delay,
      minDuration,
      label,
      decorative,
      color,
      height,
      className,
      style,
      ...rest
    } = props;
    warnOfProps('PageProgress', { color, height }, { height: length }, { height: 3 });
    const checked = checkProps({ color, height }, { height: length });
    const { texts } = useDefaults();
    const { isLoading: isForced = false } = useForced();
    const showing = useDelayedLoading(pending, { delay, minDuration }) || isForced;
    // Do not announce the end: we cannot know if it succeeded, and the router announces the new
    // page.
    useAnnouncement(showing && !decorative, label, false);

    // Each navigation gets a new element, so one that interrupts the fade starts from zero.
    const [{ run, stage }, setState] = useState({ run: 0, stage: 'gone' });
    if (showing && stage !== 'creeping') setState({ run: run + 1, stage: 'creeping' });
    if (!showing && stage === 'creeping') setState({ run, stage: 'ending' });

    // Use a timer, since `animationend` never fires if a stylesheet disables animations.
    useEffect(() => {
      if (stage !== 'ending') return undefined;
      const timer = setTimeout(() => setState({ run, stage: 'gone' }), ENDING);
      return () => clearTimeout(timer);
    }, [run, stage]);

    if (stage === 'gone') return null;
    const name = { role: 'progressbar', 'aria-label': label || texts.loading };
    const own = { '--meanwhile-color': checked.color, '--meanwhile-page-height': checked.height };
    const ending = showing ? '' : 'meanwhile-page-ending';
    return (
      <span
        {...(showing && !decorative ? name : { 'aria-hidden': true })}
        data-state="running"
        {...rest}
        ref={ref}
        className={`meanwhile-indicator meanwhile-page ${ending} ${className ?? ''}`}
        style={{ ...own, ...style }}
      >
        <span key={run}>
          <span />
          <span />
        </span>
      </span>
    );
  },
);
