import { forwardRef, type ReactElement } from 'react';
import { checkProps, warnOfProps } from './checkProps';
import type { IndicatorProps } from './Indicator';
import { count } from './moreRules';
import { Wave } from './Wave';
import './DotsSpinner.css';

export interface DotsSpinnerProps extends IndicatorProps {
  /**
   * How long one wave takes: a number of ms, or a CSS time.
   * @default '1.2s'
   * @unit ms
   */
  duration?: number | string;
  /**
   * How many dots there are, from 2 to 6.
   * @default 3
   */
  count?: number;
}

const rules = { count: /* @__PURE__ */ count(2, 6) };
// The stylesheet has the same defaults: change both.
const defaults = { duration: '1.2s', count: 3 };

/** Dots that swell in turn, in the direction of the text. */
export const DotsSpinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, DotsSpinnerProps>(
  function DotsSpinner(props, ref): ReactElement {
    warnOfProps('DotsSpinner', props, rules, defaults);
    const checked = checkProps(props, rules);
    return <Wave {...checked} ref={ref} kind="meanwhile-dots" usualCount={defaults.count} />;
  },
);
