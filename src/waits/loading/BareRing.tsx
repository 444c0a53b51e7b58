import type { ReactElement } from 'react';
import '../../spinners/Indicator.css';
import '../../spinners/shapes.css';
import '../../spinners/RingSpinner.css';

/** What `RingSpinner` draws, without the code for its props. The stylesheet around it dresses it. */
export function BareRing({ label }: { label: string }): ReactElement {
  const circle = (
    <span className="meanwhile-ring-circle">
      <svg viewBox="-50 -50 100 100">
        <circle r={45} />
      </svg>
    </span>
  );
  const ring = (
    <span>
      {circle}
      {circle}
    </span>
  );
  return (
    <span
      role="progressbar"
      aria-label={label || 'Loading'}
      data-state="running"
      className="meanwhile-indicator meanwhile-ring meanwhile-fill"
    >
      {ring}
      {ring}
    </span>
  );
}
