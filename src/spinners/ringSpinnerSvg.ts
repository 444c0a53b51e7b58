import { propReader } from './propReader';
import { readRingProps, ringDefaults, type RingSpinnerProps } from './RingSpinner';
import { element, readMs, svgFile, timing, toMs } from './svgFile';

const read = /* @__PURE__ */ propReader('ringSpinnerSvg', ringDefaults);

/**
 * `RingSpinner` as a standalone SVG document with native animation, for an `<img>`, a design tool
 * or a page without React. Unlike the component, it stops while JavaScript blocks the page, and
 * does not follow `prefers-reduced-motion`.
 */
export function ringSpinnerSvg(props: RingSpinnerProps = {}): string {
  const {
    background = ringDefaults.backgroundColor,
    color1 = ringDefaults.color,
    color2 = ringDefaults.color,
    splineOut = ringDefaults.keySplinesOut,
    splineIn = ringDefaults.keySplinesIn,
    opacityMax = ringDefaults.ringsOpacityMax,
    opacityMin = ringDefaults.ringsOpacityMin,
    radiusMax = ringDefaults.ringsRadiusMax,
    radiusMin = ringDefaults.ringsRadiusMin,
    strokeWidth = ringDefaults.ringsStrokeWidth,
    opacityDelay,
  } = readRingProps(props);
  const size = read.length('size', props.size);
  const duration = readMs(read, 'duration', props.duration) ?? toMs(ringDefaults.duration);
  const lag = readMs(read, 'opacityAnimationDelay', opacityDelay, true) ?? 0.35 * duration;
  const ahead = timing(read, props, duration);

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
