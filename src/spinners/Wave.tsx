import { forwardRef, type ReactElement } from 'react';
import { Indicator, type IndicatorProps } from './Indicator';
import './Wave.css';

interface WaveProps extends IndicatorProps {
  kind: string;
  count?: number;
  /** The count that the stylesheet of its `kind` has. */
  usualCount: number;
}

/** A row of like parts, each a little behind the last: what dots and bars share. */
export const Wave = /* @__PURE__ */ forwardRef<HTMLSpanElement, WaveProps>(function Wave(
  { kind, count, usualCount, ...rest },
  ref,
): ReactElement {
  const total = count ?? usualCount;
  // One added later would be out of step, so a new count starts them all again.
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
