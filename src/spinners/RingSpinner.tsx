import { forwardRef, type CSSProperties, type ReactElement } from 'react';
import { checkProps, warnOfProps } from './checkProps';
import { Indicator, type IndicatorProps } from './Indicator';
import { ringDefaults, ringRules } from './ringRules';
import './shapes.css';
import './RingSpinner.css';

export interface RingSpinnerProps extends IndicatorProps {
  /**
   * Width and height: a number of px, or any CSS length. Without it, the spinner fills its parent.
   * @unit px
   */
  size?: number | string;
  /**
   * The colour of both rings: any CSS colour.
   * @default 'white'
   */
  color?: string;
  /**
   * How long one breath takes: a number of ms, or a CSS time.
   * @default '1s'
   * @unit ms
   */
  duration?: number | string;
  /**
   * The colour behind the rings.
   * @default 'rgba(0, 0, 0, 0.9)'
   */
  backgroundColor?: string;
  /**
   * The colour of the ring that starts small and bright. It overrides `color`.
   * @default 'white'
   * @fallback color
   */
  ring1Color?: string;
  /**
   * The colour of the ring that starts large and faint, painted on top. It overrides `color`.
   * @default 'white'
   * @fallback color
   */
  ring2Color?: string;
  /**
   * Another spelling of `ring1Color`.
   * @alias ring1Color
   */
  ringColor1?: string;
  /**
   * Another spelling of `ring2Color`.
   * @alias ring2Color
   */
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
   * @unit ms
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

/**
 * A scaled-down circle gets a thinner stroke. So a ring is drawn as several circles that spread
 * across its width as they shrink. Their sizes grow by a constant factor, which leaves no gap at
 * the smallest radius.
 */
function strokes(
  splined: boolean,
  from: number = 30,
  to: number = 45,
  width: number = 3,
): ReactElement[] {
  const [small, large] = [Math.min(from, to), Math.max(from, to, width / 2 + 0.01)];
  const scaleAt = (offset: number): number => Math.max((small + offset) / (large + offset), 0.012);
  const [inner, outer] = [scaleAt(-width / 2), scaleAt(width / 2)];
  const steps = Math.log(outer / inner) / Math.log((large + 0.36 * width) / (large - 0.36 * width));
  const count = Math.min(Math.ceil(steps || 1) + 1, 16);
  return Array.from({ length: count }, (_, index) => {
    const scale = inner * (outer / inner) ** (index / (count - 1));
    const place = Number(((scale * large - small) / (1 - scale) / width + 0.5).toFixed(4));
    const across: CSSProperties & { '--_across': number } = { '--_across': place };
    const drawing = (
      <svg viewBox="-50 -50 100 100">
        <circle r={45} />
      </svg>
    );
    return (
      <span key={index} className="meanwhile-ring-circle" style={count > 2 ? across : undefined}>
        {splined ? <span>{drawing}</span> : drawing}
      </span>
    );
  });
}

/**
 * Two rings that grow and shrink in turn. It has the same props and look as `react-ring-spinner`,
 * but keeps moving while JavaScript blocks the page.
 */
export const RingSpinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, RingSpinnerProps>(
  function RingSpinner(props, ref): ReactElement {
    warnOfProps('RingSpinner', props, ringRules, ringDefaults);
    const {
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
      ringsStrokeWidth,
      ...rest
    } = checkProps(props, ringRules);
    const splined = !!(keySplinesOut ?? keySplinesIn);
    const circles = strokes(splined, ringsRadiusMin, ringsRadiusMax, ringsStrokeWidth);
    const kinds = [
      'meanwhile-ring',
      !rest.size && 'meanwhile-fill',
      splined && 'meanwhile-ring-splined',
      circles.length > 2 && 'meanwhile-ring-spread',
    ];
    const properties = {
      '--meanwhile-ring-background': backgroundColor,
      '--meanwhile-ring-1-color': ring1Color ?? ringColor1 ?? color,
      '--meanwhile-ring-2-color': ring2Color ?? ringColor2 ?? color,
      '--_out': keySplinesOut && `cubic-bezier(${keySplinesOut.join()})`,
      '--_in': keySplinesIn && `cubic-bezier(${keySplinesIn.join()})`,
      '--meanwhile-ring-opacity-delay': opacityAnimationDelay,
      '--meanwhile-ring-opacity-max': ringsOpacityMax,
      '--meanwhile-ring-opacity-min': ringsOpacityMin,
      '--meanwhile-ring-radius-max': ringsRadiusMax,
      '--meanwhile-ring-radius-min': ringsRadiusMin,
      '--meanwhile-ring-stroke-width': ringsStrokeWidth,
    };
    const ring = splined ? <span>{circles}</span> : circles;
    // A part that is added later would be out of sync, so remount both rings when their structure
    // changes.
    const build = `${circles.length} ${splined}`;
    return (
      <Indicator {...rest} ref={ref} kind={kinds.filter(Boolean).join(' ')} properties={properties}>
        <span key={`1 ${build}`}>{ring}</span>
        <span key={`2 ${build}`}>{ring}</span>
      </Indicator>
    );
  },
);
