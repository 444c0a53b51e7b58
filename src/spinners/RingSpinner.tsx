import { forwardRef, type CSSProperties, type ReactElement } from 'react';
import { Indicator, type IndicatorProps } from './Indicator';
import { propReader } from './propReader';
import './RingSpinner.css';

export interface RingSpinnerProps extends IndicatorProps {
  /** Width and height: a number of px, or any CSS length. Without it, the spinner fills its parent. */
  size?: number | string;
  /**
   * The colour of both rings: any CSS colour.
   * @default 'white'
   */
  color?: string;
  /**
   * How long one breath takes: a number of ms, or a CSS time.
   * @default '1s'
   */
  duration?: number | string;
  /**
   * The colour behind the rings.
   * @default 'rgba(0, 0, 0, 0.9)'
   */
  backgroundColor?: string;
  /**
   * The colour of the ring that starts small and bright. Wins over `color`.
   * @default 'white'
   */
  ring1Color?: string;
  /**
   * The colour of the ring that starts large and faint, painted on top. Wins over `color`.
   * @default 'white'
   */
  ring2Color?: string;
  /** Another spelling of `ring1Color`. */
  ringColor1?: string;
  /** Another spelling of `ring2Color`. */
  ringColor2?: string;
  /**
   * The easing while a ring grows and while it fades: `x1 y1 x2 y2`, each from 0 to 1.
   * @default '0.8 0 0.2 1'
   */
  keySplinesOut?: string;
  /**
   * The easing while a ring shrinks and while it brightens: `x1 y1 x2 y2`, each from 0 to 1.
   * @default '0.6 0 0.2 1'
   */
  keySplinesIn?: string;
  /**
   * How far opacity lags behind radius: a number of ms, or a CSS time.
   * @default 0.35 × duration
   */
  opacityAnimationDelay?: number | string;
  /**
   * A ring's opacity at its brightest.
   * @default 0.9
   */
  ringsOpacityMax?: number;
  /**
   * A ring's opacity at its faintest.
   * @default 0.3
   */
  ringsOpacityMin?: number;
  /**
   * A ring's largest radius, on a 100 × 100 canvas.
   * @default 45
   */
  ringsRadiusMax?: number;
  /**
   * A ring's smallest radius, on a 100 × 100 canvas.
   * @default 30
   */
  ringsRadiusMin?: number;
  /**
   * A ring's width, on a 100 × 100 canvas: `'3px'` is 3% of the spinner.
   * @default '3px'
   */
  ringsStrokeWidth?: number | string;
}

/** The control points of a cubic Bézier easing. */
export type Spline = readonly [x1: number, y1: number, x2: number, y2: number];

/** The ring's own props once checked, with `undefined` wherever the default applies. */
interface Ring {
  background?: string;
  color1?: string;
  color2?: string;
  splineOut?: Spline;
  splineIn?: Spline;
  opacityDelay?: string;
  opacityMax?: number;
  opacityMin?: number;
  radiusMax?: number;
  radiusMin?: number;
  strokeWidth?: number;
  rest: IndicatorProps;
}

/** The stylesheet's defaults, for code that has to compute with them. */
export const ringDefaults = {
  color: 'white',
  duration: '1s',
  backgroundColor: 'rgba(0, 0, 0, 0.9)',
  keySplinesOut: [0.8, 0, 0.2, 1],
  keySplinesIn: [0.6, 0, 0.2, 1],
  ringsOpacityMax: 0.9,
  ringsOpacityMin: 0.3,
  ringsRadiusMax: 45,
  ringsRadiusMin: 30,
  ringsStrokeWidth: 3,
} as const;

const read = /* @__PURE__ */ propReader('RingSpinner', ringDefaults);

function readSpline(prop: string, value: unknown): Spline | undefined {
  const points = typeof value === 'string' ? value.match(/[^\s,]+/g)?.map(Number) : undefined;
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = points ?? [];
  return points?.length === 4 && points.every((point) => point >= 0 && point <= 1)
    ? [x1, y1, x2, y2]
    : read.reject(prop, value, 'four numbers from 0 to 1, such as "0.4 0 0.2 1"');
}

export function readRingProps({
  color,
  backgroundColor,
  ring1Color,
  ring2Color,
  ringColor1,
  ringColor2,
  keySplinesOut,
  keySplinesIn,
  opacityAnimationDelay,
  ringsOpacityMax,
  ringsOpacityMin,
  ringsRadiusMax,
  ringsRadiusMin,
  ringsStrokeWidth: width,
  ...rest
}: RingSpinnerProps): Ring {
  const both = read.color('color', color);
  const bareWidth = typeof width === 'string' ? width.replace(/(\d)(px|%)$/, '$1') : width;
  return {
    background: read.color('backgroundColor', backgroundColor),
    color1: read.color('ring1Color', ring1Color) ?? read.color('ringColor1', ringColor1) ?? both,
    color2: read.color('ring2Color', ring2Color) ?? read.color('ringColor2', ringColor2) ?? both,
    splineOut: readSpline('keySplinesOut', keySplinesOut),
    splineIn: readSpline('keySplinesIn', keySplinesIn),
    opacityDelay: read.time('opacityAnimationDelay', opacityAnimationDelay, true),
    opacityMax: read.number('ringsOpacityMax', ringsOpacityMax, 0, 1),
    opacityMin: read.number('ringsOpacityMin', ringsOpacityMin, 0, 1),
    radiusMax: read.number('ringsRadiusMax', ringsRadiusMax, 0, 100),
    radiusMin: read.number('ringsRadiusMin', ringsRadiusMin, 0, 100),
    strokeWidth: read.number('ringsStrokeWidth', bareWidth, 0, 100),
    rest,
  };
}

/** One `linear()` easing, from 0 to 1 and back: keyframes cannot take a spline from a `var()`. */
function thereAndBack(
  splineOut: Spline = ringDefaults.keySplinesOut,
  splineIn: Spline = ringDefaults.keySplinesIn,
): string {
  const samples = 24;
  const stops = [splineOut, splineIn].flatMap(([x1, y1, x2, y2], half) =>
    Array.from({ length: samples }, (_, index) => {
      const t = (index + 1) / samples;
      const at = (a: number, b: number): number => 3 * (1 - t) * t * ((1 - t) * a + t * b) + t ** 3;
      const progress = half ? 1 - at(y1, y2) : at(y1, y2);
      return `${+progress.toFixed(3)} ${+((half + at(x1, x2)) * 50).toFixed(2)}%`;
    }),
  );
  return `linear(0,${stops.join()})`;
}

/**
 * A circle thins as it is scaled down, so a ring is several circles that spread across its width
 * as they shrink. This draws enough of them to leave no gap at the smallest radius.
 */
function strokes(
  from: number = ringDefaults.ringsRadiusMin,
  to: number = ringDefaults.ringsRadiusMax,
): ReactElement[] {
  const shrink = Math.max(from, to, 1) / Math.max(Math.min(from, to), 1);
  const count = Math.min(Math.ceil(shrink * 1.3), 12);
  return Array.from({ length: count }, (_, index) => {
    const across: CSSProperties & { '--_across': number } = { '--_across': index / (count - 1) };
    return (
      <span key={index} style={count > 2 ? across : undefined}>
        <svg viewBox="-50 -50 100 100">
          <circle />
        </svg>
      </span>
    );
  });
}

/**
 * Two rings that breathe in antiphase. It takes the props of `react-ring-spinner` and draws the
 * same picture, but keeps moving while JavaScript blocks the page.
 */
export const RingSpinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, RingSpinnerProps>(
  function RingSpinner({ className = '', ...props }, ref): ReactElement {
    const ring = readRingProps(props);
    const circles = strokes(ring.radiusMin, ring.radiusMax);
    return (
      <Indicator
        {...ring.rest}
        read={read}
        rootRef={ref}
        className={`meanwhile-ring ${className}`.trim()}
        data-fill={read.length('size', props.size) ? undefined : ''}
        properties={{
          '--meanwhile-ring-background': ring.background,
          '--meanwhile-ring-1-color': ring.color1,
          '--meanwhile-ring-2-color': ring.color2,
          '--meanwhile-ring-easing':
            (ring.splineOut ?? ring.splineIn) && thereAndBack(ring.splineOut, ring.splineIn),
          '--meanwhile-ring-opacity-delay': ring.opacityDelay,
          '--meanwhile-ring-opacity-max': ring.opacityMax,
          '--meanwhile-ring-opacity-min': ring.opacityMin,
          '--meanwhile-ring-radius-max': ring.radiusMax,
          '--meanwhile-ring-radius-min': ring.radiusMin,
          '--meanwhile-ring-stroke-width': ring.strokeWidth,
        }}
      >
        {/* A circle added later would be out of step, so a new count starts both rings again. */}
        <span key={`1/${circles.length}`}>{circles}</span>
        <span key={`2/${circles.length}`}>{circles}</span>
      </Indicator>
    );
  },
);
