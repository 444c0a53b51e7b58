import { checkProps, signedTime, time, warnOfProps } from './checkProps';
import { ringDefaults, ringRules } from './ringRules';
import type { RingSpinnerProps } from './RingSpinner';
import { element, plain, svgFile, timing, toMs } from './svgFile';

/**
 * `RingSpinner` as a standalone SVG document with native animation, for an `<img>`, a design tool
 * or a page without React. Unlike the component, it stops while JavaScript blocks the page, and
 * does not follow `prefers-reduced-motion`.
 */
export function ringSpinnerSvg(props: RingSpinnerProps = {}): string {
  const rules = { ...ringRules, duration: plain(time), opacityAnimationDelay: plain(signedTime) };
  warnOfProps('ringSpinnerSvg', props, rules, ringDefaults);
  const checked = checkProps(props, rules);
  const {
    size,
    color = ringDefaults.color,
    backgroundColor: background = ringDefaults.backgroundColor,
    ring1Color: color1 = checked.ringColor1 ?? color,
    ring2Color: color2 = checked.ringColor2 ?? color,
    keySplinesOut: splineOut = ringDefaults.keySplinesOut,
    keySplinesIn: splineIn = ringDefaults.keySplinesIn,
    ringsOpacityMax: opacityMax = ringDefaults.ringsOpacityMax,
    ringsOpacityMin: opacityMin = ringDefaults.ringsOpacityMin,
    ringsRadiusMax: radiusMax = ringDefaults.ringsRadiusMax,
    ringsRadiusMin: radiusMin = ringDefaults.ringsRadiusMin,
    ringsStrokeWidth: strokeWidth = ringDefaults.ringsStrokeWidth,
    opacityAnimationDelay,
  } = checked;
  const duration = toMs(checked.duration ?? ringDefaults.duration);
  const lag = opacityAnimationDelay ? toMs(opacityAnimationDelay) : 0.35 * duration;
  const ahead = timing(checked, duration);

  const animate = (attributeName: string, from: number, to: number, lead: number): string =>
    element('animate', {
      attributeName,
      values: `${from};${to};${from}`,
      keyTimes: '0;0.5;1',
      calcMode: 'spline',
      keySplines: `${splineOut.join(' ')};${splineIn.join(' ')}`,
      ...ahead(lead),
    });

  // `r` and `opacity` are what a tool that ignores animation shows.
  const ring = (stroke: string, r: number, opacity: number, lead: number): string =>
    element(
      'circle',
      { cx: 50, cy: 50, r, opacity, fill: 'none', stroke, 'stroke-width': strokeWidth },
      animate('r', radiusMin, radiusMax, lead),
      animate('opacity', opacityMax, opacityMin, lead - lag),
    );

  return svgFile(
    props,
    { viewBox: '0 0 100 100', width: size, height: size },
    // Wider than the canvas, to fill a box that is not square.
    element('rect', { x: -5000, y: -5000, width: 10100, height: 10100, fill: background }),
    ring(color1, radiusMin, opacityMax, 0),
    ring(color2, radiusMax, opacityMin, duration / 2),
  );
}
