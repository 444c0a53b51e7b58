import { forwardRef, type ReactElement } from 'react';
import { Indicator, type IndicatorProps } from './Indicator';
import { propReader } from './propReader';
import './WheelSpinner.css';

export interface WheelSpinnerProps extends IndicatorProps {
  /**
   * How long one turn takes: a number of ms, or a CSS time.
   * @default '1.6s'
   */
  duration?: number | string;
  /**
   * How many dashes make the wheel.
   * @default 23
   */
  dashCount?: number;
  /**
   * From the centre to the middle of a dash, on a 120 × 120 canvas.
   * @default 42
   */
  radius?: number;
  /**
   * The width of a dash, along the rim.
   * @default 2
   */
  dashWidth?: number;
  /**
   * The length of a dash, towards the centre.
   * @default 6
   */
  dashLength?: number;
  /**
   * Opacities spread evenly over one turn, going clockwise from the brightest dash.
   * @default [1, 0.5, 0.25, 0.1, 0]
   */
  opacities?: readonly number[];
  /** The colour of the arc. Without it, the arc takes `color`. */
  arcColor?: string;
  /**
   * The radius of the arc, on a 120 × 120 canvas.
   * @default 36
   */
  arcRadius?: number;
  /**
   * The width of the arc.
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
   */
  arcLead?: number | string;
}

/** The wheel's own props once checked, with `undefined` wherever the default applies. */
interface Wheel {
  dashCount?: number;
  radius?: number;
  dashWidth?: number;
  dashLength?: number;
  arcColor?: string;
  arcRadius?: number;
  arcStrokeWidth?: number;
  arcAngle?: number;
  arcLead?: string;
  dashes: { transform: string; opacity: number }[];
  rest: IndicatorProps;
}

/** The stylesheet's defaults, for code that has to compute with them. */
export const wheelDefaults = {
  size: 40,
  color: 'currentColor',
  duration: '1.6s',
  dashCount: 23,
  radius: 42,
  dashWidth: 2,
  dashLength: 6,
  opacities: [1, 0.5, 0.25, 0.1, 0],
  arcRadius: 36,
  arcStrokeWidth: 2,
  arcAngle: 180,
  arcLead: '0.2s',
} as const;

const read = /* @__PURE__ */ propReader('WheelSpinner', wheelDefaults);

function readOpacities(value: WheelSpinnerProps['opacities']): readonly number[] | undefined {
  return Array.isArray(value) &&
    value.length > 1 &&
    value.every((stop) => typeof stop === 'number' && stop >= 0 && stop <= 1)
    ? value
    : read.reject('opacities', value, 'two or more numbers from 0 to 1');
}

function readDashCount(value: number | undefined): number | undefined {
  const count = read.number('dashCount', value, 2, 120);
  if (count === undefined) return undefined;
  if (count % 1) read.reject('dashCount', value, 'a whole number', Math.round(count));
  return Math.round(count);
}

function dashes(
  count: number = wheelDefaults.dashCount,
  stops: readonly number[] = wheelDefaults.opacities,
): Wheel['dashes'] {
  return Array.from({ length: count }, (_, index) => {
    const position = (index / count) * (stops.length - 1);
    const [from = 0, to = 0] = stops.slice(Math.floor(position));
    return {
      transform: `rotate(${+((index / count) * 360).toFixed(3)})`,
      opacity: +(from + (to - from) * (position % 1)).toFixed(3),
    };
  });
}

export function readWheelProps({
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
}: WheelSpinnerProps): Wheel {
  const count = readDashCount(dashCount);
  return {
    dashCount: count,
    radius: read.number('radius', radius, 0, 60),
    dashWidth: read.number('dashWidth', dashWidth, 0, 60),
    dashLength: read.number('dashLength', dashLength, 0, 60),
    arcColor: read.color('arcColor', arcColor),
    arcRadius: read.number('arcRadius', arcRadius, 0, 60),
    arcStrokeWidth: read.number('arcStrokeWidth', arcStrokeWidth, 0, 60),
    arcAngle: read.number('arcAngle', arcAngle, 0, 360),
    arcLead: read.time('arcLead', arcLead, true),
    dashes: dashes(count, readOpacities(opacities)),
    rest,
  };
}

/**
 * A wheel of dashes that seem to stand still while a fade travels round them, and inside it an arc
 * that turns the other way. The fade is true transparency, so it works on any background.
 */
export const WheelSpinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, WheelSpinnerProps>(
  function WheelSpinner({ className = '', ...props }, ref): ReactElement {
    const wheel = readWheelProps(props);
    return (
      <Indicator
        {...wheel.rest}
        read={read}
        rootRef={ref}
        className={`meanwhile-wheel ${className}`.trim()}
        properties={{
          '--_dash-count': wheel.dashCount,
          '--meanwhile-wheel-radius': wheel.radius,
          '--meanwhile-wheel-dash-width': wheel.dashWidth,
          '--meanwhile-wheel-dash-length': wheel.dashLength,
          '--meanwhile-wheel-arc-color': wheel.arcColor,
          '--meanwhile-wheel-arc-radius': wheel.arcRadius,
          '--meanwhile-wheel-arc-stroke-width': wheel.arcStrokeWidth,
          '--meanwhile-wheel-arc-angle': wheel.arcAngle,
          '--meanwhile-wheel-arc-lead': wheel.arcLead,
        }}
      >
        <span>
          <svg viewBox="-60 -60 120 120">
            {wheel.dashes.map((dash) => (
              <rect key={dash.transform} {...dash} />
            ))}
          </svg>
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
