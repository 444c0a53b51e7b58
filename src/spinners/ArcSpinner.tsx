import { forwardRef, type ReactElement } from 'react';
import { between, checkProps, warnOfProps } from './checkProps';
import { Indicator, type IndicatorProps, type ProgressProps } from './Indicator';
import { progressRules } from './progressRules';
import './shapes.css';
import './ArcSpinner.css';

export interface ArcSpinnerProps extends IndicatorProps, ProgressProps {
  /**
   * How long one turn takes: a number of ms, or a CSS time.
   * @default '0.8s'
   * @unit ms
   */
  duration?: number | string;
  /**
   * The width of the arc, as a percentage of the size.
   * @default 12
   */
  thickness?: number;
  /**
   * The opacity of the track behind the arc. 0 hides it.
   * @default 0.2
   */
  trackOpacity?: number;
}

// Only used in warnings. To change a default, edit the stylesheet.
const defaults = { duration: '0.8s', thickness: 12, trackOpacity: 0.2 };

/** An arc that rotates on a faint track. It is a good first choice. With a `value`, it shows progress instead. */
export const ArcSpinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, ArcSpinnerProps>(
  function ArcSpinner(props, ref): ReactElement {
    const rules = {
      ...progressRules(props.max),
      thickness: between(1, 45),
      trackOpacity: between(0, 1),
    };
    warnOfProps('ArcSpinner', props, rules, defaults);
    const { thickness, trackOpacity, ...rest } = checkProps(props, rules);
    const properties = {
      '--meanwhile-arc-thickness': thickness,
      '--meanwhile-track-opacity': trackOpacity,
    };
    return (
      <Indicator {...rest} ref={ref} kind="meanwhile-arc" properties={properties}>
        <span>
          <svg viewBox="-50 -50 100 100">
            <circle r={39} strokeDasharray="none" strokeOpacity={0.2} />
            <circle r={39} pathLength={100} transform="rotate(-90)" />
          </svg>
        </span>
      </Indicator>
    );
  },
);
