import { checkProps, signedTime, time, warnOfProps } from './checkProps';
import { element, plain, svgFile, timing, toMs } from './svgFile';
import { smallWheelDefaults, wheelDashes, wheelDefaults, wheelRules } from './wheelRules';
import type { WheelSpinnerProps } from './WheelSpinner';

/**
 * `WheelSpinner` as a standalone SVG document with native animation, for an `<img>`, a design tool
 * or a page without React. In an `<img>`, `currentColor` is black, so pass a `color`. Unlike the
 * component, it stops while JavaScript blocks the page, and does not follow
 * `prefers-reduced-motion`.
 */
export function wheelSpinnerSvg(props: WheelSpinnerProps = {}): string {
  const rules = { ...wheelRules, duration: plain(time), arcLead: plain(signedTime) };
  warnOfProps('wheelSpinnerSvg', props, rules, wheelDefaults);
  const checked = checkProps(props, rules);
  const isSmall = checked.size?.endsWith('px') && Number.parseFloat(checked.size) < 40;
  const figures = isSmall ? smallWheelDefaults : wheelDefaults;
  const {
    size = wheelDefaults.size,
    color = wheelDefaults.color,
    radius = figures.radius,
    dashWidth = figures.dashWidth,
    dashLength = figures.dashLength,
    arcColor = color,
    arcRadius = figures.arcRadius,
    arcStrokeWidth = figures.arcStrokeWidth,
    arcAngle = wheelDefaults.arcAngle,
    arcLead = wheelDefaults.arcLead,
  } = checked;
  const dashes = wheelDashes(checked.dashCount, checked.opacities);
  const ahead = timing(checked, toMs(checked.duration ?? wheelDefaults.duration));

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
      element('animateTransform', {
        ...turn,
        values: '360;0',
        keyTimes: '0;1',
        ...ahead(toMs(arcLead)),
      }),
    ),
  );
}
