import { forwardRef, type ReactElement } from 'react';
import { checkProps, warnOfProps } from './checkProps';
import { Indicator, type IndicatorProps } from './Indicator';
import { wheelDashes, wheelDefaults, wheelRules } from './wheelRules';
import './shapes.css';
import './steps.css';
import './WheelSpinner.css';

export interface WheelSpinnerProps extends IndicatorProps {
  /**
   * How long one turn takes: a number of ms, or a CSS time.
   * @default '1.6s'
   * @unit ms
   */
  duration?: number | string;
  /**
   * How many dashes make the wheel.
   * @default 23
   */
  dashCount?: number;
  /**
   * From the centre to the middle of a dash, on a 120 × 120 canvas. Below 40 px, the default is 50.
   * @default 42
   */
  radius?: number;
  /**
   * The width of a dash, along the rim. Below 40 px, the default is 7.
   * @default 2
   */
  dashWidth?: number;
  /**
   * The length of a dash, towards the centre. Below 40 px, the default is 16.
   * @default 6
   */
  dashLength?: number;
  /**
   * Opacities spread evenly over one turn, going clockwise from the brightest dash.
   * @default [1, 0.5, 0.25, 0.1, 0]
   */
  opacities?: readonly number[];
  /**
   * The colour of the arc. Without it, the arc takes `color`.
   * @fallback color
   */
  arcColor?: string;
  /**
   * The radius of the arc, on a 120 × 120 canvas. Below 40 px, the default is 30.
   * @default 36
   */
  arcRadius?: number;
  /**
   * The width of the arc. Below 40 px, the default is 7.
   * @default 2
   */
  arcStrokeWidth?: number;
  /**
   * How much of a circle the arc covers, in degrees.
   * @default 180
   */
  arcAngle?: number;
  /**
   * How far the arc runs ahead of the wheel: a number of ms, or a CSS time.
   * @default '0.2s'
   * @unit ms
   */
  arcLead?: number | string;
}

/**
 * A wheel of dashes with a fade that travels around it, and an inner arc that rotates the other
 * way. The fade is real transparency, so it works on any background.
 */
export const WheelSpinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, WheelSpinnerProps>(
  function WheelSpinner(props, ref): ReactElement {
    warnOfProps('WheelSpinner', props, wheelRules, wheelDefaults);
    const {
      dashCount,
      radius,
      dashWidth,
      dashLength,
      opacities,
      arcColor,
      arcRadius,
      arcStrokeWidth,
      arcAngle,
      arcLead,
      ...rest
    } = checkProps(props, wheelRules);
    const properties = {
      '--_count': dashCount,
      '--meanwhile-wheel-radius': radius,
      '--meanwhile-wheel-dash-width': dashWidth,
      '--meanwhile-wheel-dash-length': dashLength,
      '--meanwhile-wheel-arc-color': arcColor,
      '--meanwhile-wheel-arc-radius': arcRadius,
      '--meanwhile-wheel-arc-stroke-width': arcStrokeWidth,
      '--meanwhile-wheel-arc-angle': arcAngle,
      '--meanwhile-wheel-arc-lead': arcLead,
    };
    return (
      <Indicator {...rest} ref={ref} kind="meanwhile-steps meanwhile-wheel" properties={properties}>
        <span>
          <span>
            <svg viewBox="-60 -60 120 120">
              <g>
                {wheelDashes(dashCount, opacities).map((dash) => (
                  <rect key={dash.transform} {...dash} />
                ))}
              </g>
            </svg>
          </span>
        </span>
        <span>
          <svg viewBox="-60 -60 120 120">
            <circle pathLength={360} />
          </svg>
        </span>
      </Indicator>
    );
  },
);
