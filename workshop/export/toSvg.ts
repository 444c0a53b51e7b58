import { checksum } from '../../review/src/checksum.ts';
import { toHex } from '../colours';
import {
  isStill,
  type Drawing,
  type Group,
  type Pose,
  type Rectangle,
  type Rgba,
  type Shape,
  type Timeline,
} from './Drawing';

type Attributes = Record<string, string | number | undefined>;

const short = (value: number): number => Number(value.toFixed(4));

/** XML cannot hold most control characters at all. */
function escaped(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"]/g, (one) => `&#${one.charCodeAt(0)};`);
}

function tag(name: string, attributes: Attributes, content: string = ''): string {
  const list = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? short(value) : escaped(value)}"`,
  );
  return `<${name}${list.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** As CSS, or with no units as an attribute. */
function transform(
  { x, y, angle, scaleX, scaleY }: Pose,
  [originX, originY] = [0, 0],
  px = '',
  deg = '',
): string {
  const move = (across: number, down: number): string =>
    `translate(${short(across)}${px},${short(down)}${px})`;
  const back = originX || originY ? ` ${move(-originX, -originY)}` : '';
  return `${move(originX + x, originY + y)} rotate(${short(angle)}${deg}) scale(${short(scaleX)},${short(scaleY)})${back}`;
}

function paint(name: string, colour: Rgba | undefined): Attributes {
  if (!colour) return { [name]: name === 'fill' ? 'none' : undefined };
  const [red, green, blue, alpha] = colour;
  return {
    [name]: toHex([red, green, blue, 1]),
    [`${name}-opacity`]: alpha < 1 ? alpha : undefined,
  };
}

function rectangle({ x, y, width, height, radius }: Rectangle, attributes?: Attributes): string {
  return tag('rect', { x, y, width, height, rx: radius || undefined, ...attributes });
}

function shape({ outline, place, opacity, fill, stroke }: Shape): string {
  const attributes = {
    transform: isStill(place) ? undefined : transform(place),
    opacity: opacity < 1 ? opacity : undefined,
    ...paint('fill', fill),
    ...paint('stroke', stroke?.colour),
    'stroke-width': stroke?.width,
    'stroke-linecap': stroke?.cap,
    'stroke-dasharray': stroke?.dashes.map(short).join(' ') || undefined,
  };
  if (outline.kind === 'rectangle') return rectangle(outline, attributes);
  if (outline.kind === 'circle')
    return tag('circle', { cx: outline.x, cy: outline.y, r: outline.radius, ...attributes });
  return tag('polyline', { points: outline.points.flat().map(short).join(' '), ...attributes });
}

/** An SVG that moves by CSS. With `heldAtMs` it stands still at that time. */
export function toSvg({ width, height, aria, root, cycleMs }: Drawing, heldAtMs?: number): string {
  // Its names are its own, since it may be pasted into a page beside another.
  const id = `m${checksum(JSON.stringify(root))}`;
  const [keyframes, rules]: [string[], string[]] = [[], []];
  let clips = 0;

  function animation<Value>(
    line: Timeline<Value> | undefined,
    declare: (value: Value) => string,
  ): string[] {
    if (!line) return [];
    const name = `${id}-${keyframes.length}`;
    const frames = line.keyframes.map(
      ({ at, value, easing }) =>
        `${short(at * 100)}%{${declare(value)};animation-timing-function:cubic-bezier(${easing.join()})}`,
    );
    keyframes.push(`@keyframes ${name}{${frames.join('')}}`);
    const delay = short(line.delayMs - line.cycleMs - (heldAtMs ?? 0));
    return [
      `${name} ${line.cycleMs}ms ${delay}ms infinite${heldAtMs === undefined ? '' : ' paused'}`,
    ];
  }

  function group({ origin, pose, opacity, poses, opacities, clip, children }: Group): string {
    let content = children
      .map((child) => ('children' in child ? group(child) : shape(child)))
      .join('');
    if (clip) {
      const name = `${id}-clip-${clips++}`;
      content =
        tag('clipPath', { id: name }, rectangle(clip)) +
        tag('g', { 'clip-path': `url(#${name})` }, content);
    }
    const animations = [
      ...animation(poses, (value) => `transform:${transform(value, origin, 'px', 'deg')}`),
      ...animation(opacities, (value) => `opacity:${value}`),
    ];
    const name = animations.length > 0 ? `${id}-part-${rules.length}` : undefined;
    if (name) rules.push(`.${name}{animation:${animations.join()}}`);
    if (!name && isStill(pose) && opacity === 1) return content;
    return tag(
      'g',
      {
        class: name,
        transform: isStill(pose) ? undefined : transform(pose, origin),
        opacity: opacity < 1 ? opacity : undefined,
      },
      content,
    );
  }

  const content = tag('g', { class: id }, group(root));
  const calm = `@media (prefers-reduced-motion:reduce){.${id}{animation:${id} 3s ease-in-out infinite}.${id} g{animation:none}}@keyframes ${id}{50%{opacity:.45}}`;
  const css = [...rules, ...keyframes, heldAtMs === undefined ? calm : ''].join('\n');
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${short(width)} ${short(height)}`,
  };
  return `${tag('svg', { ...frame, ...aria }, `${cycleMs ? tag('style', {}, css) : ''}\n${content}\n`)}\n`;
}
