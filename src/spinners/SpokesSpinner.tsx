import { forwardRef, type ReactElement } from 'react';
import { between, checkProps, warnOfProps } from './checkProps';
import { Indicator, type IndicatorProps } from './Indicator';
import { count } from './moreRules';
import './shapes.css';
import './steps.css';
import './SpokesSpinner.css';

export interface SpokesSpinnerProps extends IndicatorProps {
  /**
   * How long one turn takes: a number of ms, or a CSS time.
   * @default '0.8s'
   * @unit ms
   */
  duration?: number | string;
  /**
   * How many spokes there are.
   * @default 8
   */
  count?: number;
  /**
   * The width of a spoke, as a percentage of the size.
   * @default 12
   */
  thickness?: number;
}

const rules = { count: /* @__PURE__ */ count(3, 24), thickness: /* @__PURE__ */ between(1, 20) };
// The stylesheet has the same defaults: change both.
const defaults = { duration: '0.8s', count: 8, thickness: 12 };

/** Spokes with a fade that steps around them, like a phone's activity indicator. */
export const SpokesSpinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, SpokesSpinnerProps>(
  function SpokesSpinner(props, ref): ReactElement {
    warnOfProps('SpokesSpinner', props, rules, defaults);
    const { count: given, thickness, ...rest } = checkProps(props, rules);
    const total = given ?? defaults.count;
    const properties = { '--_count': given, '--meanwhile-spokes-thickness': thickness };
    return (
      <Indicator
        {...rest}
        ref={ref}
        kind="meanwhile-steps meanwhile-spokes"
        properties={properties}
      >
        <span>
          <span>
            <svg viewBox="-50 -50 100 100">
              {Array.from({ length: total }, (_, index) => (
                <path
                  key={index}
                  d="M0-23v-16"
                  transform={`rotate(${+((-360 * index) / total).toFixed(3)})`}
                  opacity={+(0.2 + 0.8 * (1 - index / total) ** 2).toFixed(3)}
                />
              ))}
            </svg>
          </span>
        </span>
      </Indicator>
    );
  },
);
