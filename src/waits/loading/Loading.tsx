'use client';

import type { ReactElement } from 'react';
import { warnIfUnreadable } from '../core/warnIfUnreadable';
import { useDefaults } from '../provider/useDefaults';
import './Loading.css';

export interface LoadingProps {
  /**
   * The name that screen readers give the spinner.
   * @default 'Loading'
   */
  label?: string;
}

/** The default stand-in for anything that is loading: a ring in the theme's indicator colour, or else the text's, centred in the room it is given. */
export function Loading({ label }: LoadingProps): ReactElement {
  const { texts } = useDefaults();
  // The span moves, and not the svg: an animated svg would stop while JavaScript runs.
  const ring = (
    <span>
      <svg viewBox="-50 -50 100 100">
        <circle r={45} />
      </svg>
    </span>
  );
  return (
    <span className="meanwhile-loading">
      <span
        role="progressbar"
        aria-label={label || texts.loading}
        className="meanwhile-loading-ring"
        ref={warnIfUnreadable}
      >
        {ring}
        {ring}
      </span>
    </span>
  );
}
