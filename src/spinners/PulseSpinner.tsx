import { forwardRef, type ReactElement } from 'react';
import { between, checkProps, warnOfProps } from './checkProps';
import { Indicator, type IndicatorProps } from './Indicator';
import './shapes.css';
import './PulseSpinner.css';

export interface PulseSpinnerProps extends IndicatorProps {
  /**
   * How long one ripple takes: a number of ms, or a CSS time.
   * @default '1.6s'
   * @unit ms
   */
  duration?: number | string;
  /**
   * The width of the dot in the middle, as a percentage of the size.
   * @default 30
   */
  coreSize?: number;
}

const rules = { coreSize: /* @__PURE__ */ between(0, 80) };
// Only used in warnings. To change a default, edit the stylesheet.
const defaults = { duration: '1.6s', coreSize: 30 };

/** A dot with spreading ripples. Use it while listening for something, such as a connection. */
export const PulseSpinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, PulseSpinnerProps>(
  function PulseSpinner(props, ref): ReactElement {
    warnOfProps('PulseSpinner', props, rules, defaults);
    const { coreSize, ...rest } = checkProps(props, rules);
    const properties = { '--meanwhile-pulse-core-size': coreSize };
    return (
      <Indicator {...rest} ref={ref} kind="meanwhile-pulse" properties={properties}>
        {[45, 45, 15].map((radius, part) => (
          <span key={part}>
            <svg viewBox="-50 -50 100 100">
              <circle r={radius} />
            </svg>
          </span>
        ))}
      </Indicator>
    );
  },
);
