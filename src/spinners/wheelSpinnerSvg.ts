import { propReader } from './propReader';
import { element, readMs, svgFile, timing, toMs } from './svgFile';
import { readWheelProps, wheelDefaults, type WheelSpinnerProps } from './WheelSpinner';

const read = /* @__PURE__ */ propReader('wheelSpinnerSvg', wheelDefaults);

/**
 * `WheelSpinner` as a standalone SVG document with native animation, for an `<img>`, a design tool
 * or a page without React. In an `<img>`, `currentColor` is black, so pass a `color`. Unlike the
 * component, it stops while JavaScript blocks the page, and does not follow
 * `prefers-reduced-motion`.
 */
export function wheelSpinnerSvg(props: WheelSpinnerProps = {}): string {
  const color = read.color('color', props.color) ?? wheelDefaults.color;
  const {
    dashes,
    radius = wheelDefaults.radius,
    dashWidth = wheelDefaults.dashWidth,
    dashLength = wheelDefaults.dashLength,
    arcColor = color,
    arcRadius = wheelDefaults.arcRadius,
    arcStrokeWidth = wheelDefaults.arcStrokeWidth,
    arcAngle = wheelDefaults.arcAngle,
    arcLead,
  } = readWheelProps(props);
  const size = read.length('size', props.size) ?? wheelDefaults.size;
  const duration = readMs(read, 'duration', props.duration) ?? toMs(wheelDefaults.duration);
  const lead = readMs(read, 'arcLead', arcLead, true) ?? toMs(wheelDefaults.arcLead);
  const ahead = timing(read, props, duration);

  const turn = { attributeName: 'transform', type: 'rotate' };
  const steps = (end: number): string =>
    dashes.map((_, index) => +((index / dashes.length) * end).toFixed(4)).join(';');
  const dashBox = {
    x: -dashWidth / 2,
    y: -radius - dashLength / 2,
    width: dashWidth,
    height: dashLength,
  };

  return svgFile(
    props,
    { viewBox: '-60 -60 120 120', width: size, height: size },
    element(
      'g',
      { fill: color },
      ...dashes.map((dash) => element('rect', { ...dashBox, ...dash })),
      element('animateTransform', {
        ...turn,
        calcMode: 'discrete',
        values: steps(360),
        keyTimes: steps(1),
        ...ahead(0),
      }),
    ),
    element(
      'circle',
      {
        r: arcRadius,
        fill: 'none',
        stroke: arcColor,
        'stroke-width': arcStrokeWidth,
        pathLength: 360,
        'stroke-dasharray': `${arcAngle} 360`,
      },
      element('animateTransform', { ...turn, values: '360;0', keyTimes: '0;1', ...ahead(lead) }),
    ),
  );
}
