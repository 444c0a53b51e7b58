import { forwardRef, type ReactElement } from 'react';
import { checkProps, warnOfProps } from './checkProps';
import type { IndicatorProps } from './Indicator';
import { count } from './moreRules';
import { Wave } from './Wave';
import './BarsSpinner.css';

export interface BarsSpinnerProps extends IndicatorProps {
  /**
   * How long one wave takes: a number of ms, or a CSS time.
   * @default '1s'
   * @unit ms
   */
  duration?: number | string;
  /**
   * How many bars there are, from 2 to 6.
   * @default 4
   */
  count?: number;
}

const rules = { count: /* @__PURE__ */ count(2, 6) };
// The stylesheet has the same defaults: change both.
const defaults = { duration: '1s', count: 4 };

/** Bars that stretch in turn, in the direction of the text. */
export const BarsSpinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, BarsSpinnerProps>(
  function BarsSpinner(props, ref): ReactElement {
    warnOfProps('BarsSpinner', props, rules, defaults);
    const checked = checkProps(props, rules);
    return <Wave {...checked} ref={ref} kind="meanwhile-bars" usualCount={defaults.count} />;
  },
);
