import { forwardRef, type ReactElement } from 'react';
import { between, checkProps, length, warnOfProps } from './checkProps';
import { Indicator, type IndicatorProps, type ProgressProps } from './Indicator';
import { progressRules } from './progressRules';
import './direction.css';
import './ProgressBar.css';

export interface ProgressBarProps extends IndicatorProps, ProgressProps {
  /**
   * A number of px, or any CSS length.
   * @default '100%'
   * @unit px
   */
  width?: number | string;
  /**
   * A number of px, or any CSS length.
   * @default 5
   * @unit px
   */
  height?: number | string;
  /**
   * Another spelling of `width`.
   * @alias width
   */
  size?: number | string;
  /**
   * How long one pass takes: a number of ms, or a CSS time.
   * @default '1.4s'
   * @unit ms
   */
  duration?: number | string;
  /**
   * The opacity of the track. 0 hides it.
   * @default 0.2
   */
  trackOpacity?: number;
}

// Only used in warnings. To change a default, edit the stylesheet.
const defaults = { duration: '1.4s', width: '100%', height: 5, trackOpacity: 0.2 };

/** A bar with a sliding segment. With a `value`, it shows progress instead. */
export const ProgressBar = /* @__PURE__ */ forwardRef<HTMLSpanElement, ProgressBarProps>(
  function ProgressBar(props, ref): ReactElement {
    const rules = {
      ...progressRules(props.max),
      width: length,
      height: length,
      trackOpacity: between(0, 1),
    };
    warnOfProps('ProgressBar', props, rules, defaults);
    const { size, width = size, height, trackOpacity, ...rest } = checkProps(props, rules);
    const properties = {
      '--meanwhile-bar-width': width,
      '--meanwhile-bar-height': height,
      '--meanwhile-track-opacity': trackOpacity,
    };
    return (
      <Indicator {...rest} ref={ref} kind="meanwhile-bar" properties={properties}>
        <span>
          <span />
          <span />
        </span>
      </Indicator>
    );
  },
);
