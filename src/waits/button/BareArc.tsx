import type { ReactElement } from 'react';
import '../../spinners/Indicator.css';
import '../../spinners/shapes.css';
import '../../spinners/ArcSpinner.css';

/** `ArcSpinner`'s drawing with no props and no label, so that a button does not import the whole component. */
export function BareArc(): ReactElement {
  return (
    <span aria-hidden data-state="running" className="meanwhile-indicator meanwhile-arc">
      <span>
        <svg viewBox="-50 -50 100 100">
          <circle r={39} strokeDasharray="none" strokeOpacity={0.2} />
          <circle r={39} pathLength={100} transform="rotate(-90)" />
        </svg>
      </span>
    </span>
  );
}
