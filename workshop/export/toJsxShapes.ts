import { toHex } from '../colours';
import type { Drawing, Rgba, Shape } from './Drawing';

type Attributes = Record<string, string | number | undefined>;

export const short = (value: number, digits: number = 2): number =>
  Number(value.toFixed(digits)) || 0;

export const opaque = ([red, green, blue]: Rgba): string => toHex([red, green, blue, 1]);

/** A value that starts with `{` is code already. */
function attributesCode(attributes: Attributes): string {
  const code = Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (typeof value === 'number') return `${name}={${value}}`;
    return value.startsWith('{') ? `${name}=${value}` : `${name}="${value}"`;
  });
  return code.join(' ');
}

interface Element {
  tag: string;
  geometry: Attributes;
  paint: Attributes;
  opacity: number;
  /** A turn about the middle of the picture, in degrees. */
  angle: number;
}

/** A shape on a canvas that is 100 wide, with 0 in its middle. */
function elementOf(
  { outline, place, opacity, fill, stroke }: Shape,
  { width, height }: Drawing,
  main: string,
): Element {
  const scale = (100 / width) * place.scaleX;
  // Where its own origin is, as seen from the turned canvas.
  const origin = new DOMMatrix()
    .rotate(-place.angle)
    .scale(100 / width)
    .transformPoint({ x: place.x - width / 2, y: place.y - height / 2 });
  const [toX, toY] = [
    (x: number) => short(origin.x + x * scale),
    (y: number) => short(origin.y + y * scale),
  ];
  const long = (length: number): number => short(length * scale);
  const colour = (given?: Rgba): string | undefined =>
    given && (opaque(given) === main ? 'currentColor' : opaque(given));

  function outlined(): [string, Attributes] {
    if (outline.kind === 'line')
      return [
        'polyline',
        { points: outline.points.map(([x, y]) => `${toX(x)},${toY(y)}`).join(' ') },
      ];
    const { x, y, radius } = outline;
    const round = (left: number, top: number): [string, Attributes] => [
      'circle',
      { cx: toX(left) || undefined, cy: toY(top) || undefined, r: long(radius) },
    ];
    if (outline.kind === 'circle') return round(x, y);
    if ([outline.width, outline.height].every((side) => long(side) === long(2 * radius)))
      return round(x + radius, y + radius);
    return [
      'rect',
      {
        x: toX(x),
        y: toY(y),
        width: long(outline.width),
        height: long(outline.height),
        rx: long(radius) || undefined,
      },
    ];
  }
  const [tag, geometry] = outlined();
  const isWhole = tag === 'circle' && !stroke?.dashes.length;
  return {
    tag,
    geometry: {
      ...geometry,
      strokeDasharray: stroke?.dashes.map((dash) => short(dash * scale, 1)).join(' ') || undefined,
    },
    paint: {
      fill: (tag !== 'polyline' && colour(fill)) || 'none',
      stroke: colour(stroke?.colour),
      strokeWidth: stroke && long(stroke.width),
      strokeLinecap: isWhole || stroke?.cap === 'butt' ? undefined : stroke?.cap,
    },
    opacity: short(opacity * ((stroke?.colour ?? fill)?.[3] ?? 1)),
    angle: isWhole && !geometry.cx && !geometry.cy ? 0 : short(place.angle),
  };
}

/** If they are one shape, set evenly round the middle, the turn from each to the next as code. */
function stepOf(elements: Element[]): string | undefined {
  const [first, second] = elements;
  if (!first || !second || elements.length < 3) return undefined;
  const turn = Math.sign(second.angle) * 360;
  const isInStep = ({ tag, geometry, paint, angle }: Element, index: number): boolean =>
    JSON.stringify([tag, geometry, paint]) ===
      JSON.stringify([first.tag, first.geometry, first.paint]) &&
    Math.cos(((angle - (turn * index) / elements.length) * Math.PI) / 180) > 0.99999;
  return elements.every(isInStep) ? `(${turn} * place) / ${elements.length}` : undefined;
}

/** Shapes as the JSX of an `svg` that covers the whole picture. The colour `main` becomes `currentColor`. */
export function toJsxShapes(shapes: Shape[], drawing: Drawing, main: string): string {
  const elements = shapes.map((shape) => elementOf(shape, drawing, main));
  const shared = Object.entries(elements[0]?.paint ?? {}).filter(([name, value]) =>
    elements.every(({ paint }) => paint[name] === value),
  );
  const code = (
    { tag, geometry, paint, opacity, angle }: Element,
    over: Attributes = {},
  ): string => {
    const own = Object.entries(paint).filter(([name]) => !shared.some(([one]) => one === name));
    const pose = {
      opacity: opacity < 1 ? opacity : undefined,
      transform: angle ? `rotate(${angle})` : undefined,
    };
    return `<${tag} ${attributesCode({ key: over.key, ...geometry, ...Object.fromEntries(own), ...pose, ...over })} />`;
  };

  const [step, [first]] = [stepOf(elements), elements];
  const content =
    step && first
      ? `{[${elements.map(({ opacity }) => opacity).join()}].map((opacity, place) => ${code(first, { key: '{place}', opacity: '{opacity}', transform: `{\`rotate(\${${step}})\`}` })})}`
      : elements.map((element) => code(element)).join('\n');
  const height = (100 * drawing.height) / drawing.width;
  const viewBox = `-50 ${short(-height / 2)} 100 ${short(height)}`;
  return `<svg ${attributesCode({ viewBox, ...Object.fromEntries(shared) })}>\n${content}\n</svg>`;
}
