import { forwardRef, type ReactElement } from 'react';
import { Indicator, type IndicatorProps } from './Indicator';
import './Wave.css';

interface WaveProps extends IndicatorProps {
  kind: string;
  count?: number;
  /** The default count in the stylesheet for this `kind`. */
  usualCount: number;
}

/** A row of identical parts, each animated a little after the last. Dots and bars are built on it. */
export const Wave = /* @__PURE__ */ forwardRef<HTMLSpanElement, WaveProps>(function Wave(
  { kind, count, usualCount, ...rest },
  ref,
): ReactElement {
  const total = count ?? usualCount;
  // A part that is added later would be out of sync, so a new count remounts them all.
  const parts = Array.from({ length: total }, (_, index) => <span key={index} />);
  return (
    <Indicator
      {...rest}
      ref={ref}
      kind={`meanwhile-wave ${kind}`}
      properties={{ '--_count': count }}
    >
      <span key={total}>{parts}</span>
    </Indicator>
  );
});
