import { degrees, type Part } from '../../review/src/motion/Motion.ts';
import { resolveColour } from '../colours';
import {
  isStill,
  refuse,
  STILL,
  type Drawing,
  type Easing,
  type Group,
  type Pose,
  type Rectangle,
  type Rgba,
  type Shape,
  type Timeline,
} from './Drawing';
import { takeMotion } from './takeMotion';

const EASINGS: Record<string, Easing> = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  'ease-in': [0.42, 0, 1, 1],
  'ease-out': [0, 0, 0.58, 1],
  'ease-in-out': [0.42, 0, 0.58, 1],
};

const numbersIn = (text: string): number[] => (text.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);

function easingOf(text: string = 'linear'): Easing {
  const [x1 = 0, y1 = 0, x2 = 1, y2 = 1] = numbersIn(text);
  return text.startsWith('cubic-bezier')
    ? [x1, y1, x2, y2]
    : (EASINGS[text] ?? refuse(`the easing ${text}`));
}

function poseOf({ a, b, c, d, e, f }: DOMMatrix): Pose {
  // Half a turn is always +180°, whichever side of zero rounding has left `b` on.
  const angle = Math.atan2(Math.abs(b) < 1e-6 ? 0 : b, a);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    x: e,
    y: f,
    angle: (angle * 180) / Math.PI,
    scaleX: Math.hypot(a, b),
    scaleY: d * cos - c * sin,
  };
}

/** What a value of `transform` does to an element. A plain rotation keeps its whole turns. */
function transformed(element: HTMLElement, transform: string): Pose {
  element.style.setProperty('transform', transform, 'important');
  const pose = poseOf(new DOMMatrix(getComputedStyle(element).transform));
  element.style.setProperty('transform', 'none', 'important');
  return Number.isNaN(degrees(transform)) ? pose : { ...pose, angle: degrees(transform) };
}

function timeline<Value>(
  parts: Part[],
  property: string,
  read: (text: string) => Value,
): Timeline<Value> | undefined {
  const part = parts.findLast(({ moves }) => moves.split(', ').includes(property));
  if (!part) return undefined;
  const { cycleMs, delayMs, easing } = part;
  const keyframes = part.keyframes.flatMap(({ at, [property]: text }, index) =>
    text
      ? {
          at: parseFloat(at) / 100,
          value: read(text),
          easing: easingOf(typeof easing === 'string' ? easing : easing[index]),
        }
      : [],
  );
  return { cycleMs, delayMs, keyframes };
}

/**
 * A turn in steps, as a smooth turn and one that undoes it until the next place. Every format can hold
 * those, and Safari does not freeze them. Any other motion stays as it is.
 */
function withoutSteps(part: Part): [outer: Part, inner?: Part] {
  const [from, to, more] = part.keyframes;
  const steps = Number(/^steps\((\d+)\)$/.exec(String(part.easing))?.[1]);
  const angle = (degrees(to?.transform) - degrees(from?.transform)) / steps;
  if (!angle || more || part.moves !== 'transform') return [part];
  const turn = { ...part, easing: 'linear' };
  const cycleMs = Number((part.cycleMs / steps).toFixed(3));
  const keyframes = [
    { at: '0%', transform: 'none' },
    { at: '99.99%', transform: `rotate(${(-angle).toFixed(2)}deg)` },
    { at: '100%', transform: 'none' },
  ];
  return [turn, { ...turn, cycleMs, delayMs: part.delayMs % cycleMs, keyframes }];
}

/** Puts what is in a part into one that turns back. Where the page has an idle box for that, this takes its place. */
function turnedBack(
  content: Group['children'],
  origin: Group['origin'],
  poses: Group['poses'],
): Group {
  const isIdle = (one: Group): boolean =>
    isStill(one.pose) && one.opacity === 1 && !(one.poses || one.opacities || one.clip);
  const children = content.flatMap((one) =>
    'children' in one && isIdle(one) ? one.children : one,
  );
  return { origin, pose: STILL, opacity: 1, poses, children };
}

function paint(value: string, element: Element): Rgba | undefined {
  if (value === 'none') return undefined;
  if (/url\(|gradient\(/.test(value)) refuse('a gradient or a picture');
  const colour = resolveColour(
    value.replace(/currentcolor/i, getComputedStyle(element).color),
    document.body,
  );
  return colour[3] > 0 ? colour : undefined;
}

/** How much a mask of one colour lets through. */
function maskAlpha(element: Element): number {
  const { maskImage } = getComputedStyle(element);
  if (maskImage === 'none') return 1;
  const [, colour = refuse('a mask')] = /^linear-gradient\((.+), \1\)$/.exec(maskImage) ?? [];
  return paint(colour, element)?.[3] ?? 0;
}

function outlineOf(element: SVGGeometryElement): Shape['outline'] {
  const { x, y, width, height } = element.getBBox();
  if (element instanceof SVGCircleElement)
    return { kind: 'circle', x: x + width / 2, y: y + width / 2, radius: width / 2 };
  if (element instanceof SVGRectElement)
    return { kind: 'rectangle', x, y, width, height, radius: element.rx.baseVal.value };
  // Anything else is followed in short steps, of which only the corners are kept.
  const length = element.getTotalLength();
  const steps = Array.from({ length: 129 }, (_, step) =>
    element.getPointAtLength((length * step) / 128),
  );
  const corners = steps.filter((point, index) => {
    const [last, next] = [steps[index - 1], steps[index + 1]];
    return (
      !last ||
      !next ||
      Math.hypot(last.x + next.x - 2 * point.x, last.y + next.y - 2 * point.y) > 1e-3
    );
  });
  return { kind: 'line', points: corners.map((point) => [point.x, point.y]) };
}

function svgShape(element: SVGGeometryElement, toRoot: DOMMatrix): Shape {
  const style = getComputedStyle(element);
  const outline = outlineOf(element);
  const colour = paint(style.stroke, element);
  const length =
    outline.kind === 'circle' ? 2 * Math.PI * outline.radius : element.getTotalLength();
  const unit = length / (element.pathLength.baseVal || length || 1);
  const [width, alpha] = [parseFloat(style.strokeWidth), Number(style.strokeOpacity)];
  const dashes = numbersIn(style.strokeDasharray).map((dash) => dash * unit);
  return {
    outline,
    place: poseOf(toRoot.multiply(DOMMatrix.fromMatrix(element.getScreenCTM() ?? undefined))),
    opacity: Number(style.opacity),
    fill: paint(style.fill, element),
    stroke:
      colour && width * alpha > 0
        ? {
            colour: [colour[0], colour[1], colour[2], colour[3] * alpha],
            width,
            cap: style.strokeLinecap,
            dashes,
          }
        : undefined,
  };
}

/** Reads an indicator that is in the page, and spoils it in doing so. */
export function readDrawing(root: HTMLElement): Drawing {
  if (root.textContent) refuse('text');
  const boxes = [root, ...root.querySelectorAll('*')].filter((one) => one instanceof HTMLElement);
  for (const { style } of boxes) style.setProperty('transition', 'none', 'important');
  const motion = takeMotion(root);
  // Everything is measured as it stands untransformed.
  const poses = new Map(
    boxes.map((one) => [one, transformed(one, getComputedStyle(one).transform)]),
  );
  const { left, top, width, height } = root.getBoundingClientRect();
  const toRoot = new DOMMatrix().translate(-left, -top);

  function group(element: HTMLElement): Group {
    const style = getComputedStyle(element);
    const edges = element.getBoundingClientRect();
    const shorter = Math.min(edges.width, edges.height);
    const corner =
      parseFloat(style.borderTopLeftRadius) *
      (style.borderTopLeftRadius.endsWith('%') ? shorter / 100 : 1);
    const box: Rectangle = {
      x: edges.x - left,
      y: edges.y - top,
      width: edges.width,
      height: edges.height,
      radius: Math.min(corner, shorter / 2),
    };
    const fill = paint(style.backgroundImage, element) ?? paint(style.backgroundColor, element);
    const [originX = 0, originY = 0] = numbersIn(style.transformOrigin);
    const origin: Group['origin'] = [box.x + originX, box.y + originY];
    const split = (motion.get(element) ?? []).map(withoutSteps);
    const parts = split.map(([outer]) => outer);
    const posesOf = (some: Part[]): Group['poses'] =>
      timeline(some, 'transform', (text) => transformed(element, text));
    const back = posesOf(split.flatMap(([, inner]) => inner ?? []));
    const background: Shape[] = fill
      ? [{ outline: { kind: 'rectangle', ...box }, place: STILL, opacity: 1, fill }]
      : [];
    const shown = [...element.children].filter(
      (child) => getComputedStyle(child).display !== 'none',
    );
    const children = shown.flatMap((child): (Group | Shape)[] =>
      child instanceof HTMLElement
        ? [group(child)]
        : [...child.querySelectorAll('*')].flatMap((one) =>
            one instanceof SVGGeometryElement ? svgShape(one, toRoot) : [],
          ),
    );
    const [drawn, alpha] = [[...background, ...children], maskAlpha(element)];
    const content = alpha < 1 ? [{ origin, pose: STILL, opacity: alpha, children: drawn }] : drawn;
    return {
      origin,
      pose: poses.get(element) ?? STILL,
      opacity: Number(style.opacity),
      poses: posesOf(parts),
      opacities: timeline(parts, 'opacity', Number),
      clip: style.overflowX === 'visible' ? undefined : box,
      children: back ? [turnedBack(content, origin, back)] : content,
    };
  }

  const aria = [...root.attributes].filter(({ name }) => /^(role$|aria-)/.test(name));
  return {
    width,
    height,
    cycleMs: Math.max(0, ...[...motion.values()].flat().map(({ cycleMs }) => cycleMs)),
    aria: Object.fromEntries(aria.map(({ name, value }) => [name, value])),
    root: group(root),
  };
}
