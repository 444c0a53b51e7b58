import type { Rule } from './checkProps';
import type { IndicatorProps } from './Indicator';
import { expecting } from './moreRules';

type Attributes = Record<string, string | number | undefined>;

/** Characters that XML cannot hold at all, even as a reference, become U+FFFD. */
function escapeXml(text: string | number): string {
  return String(text)
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** One element, with its attribute values escaped. `children` are other elements. */
export function element(tag: string, attributes: Attributes, ...children: string[]): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [` ${name}="${escapeXml(value)}"`],
  );
  const start = `<${tag}${pairs.join('')}`;
  if (children.length === 0) return `${start}/>`;
  return `${start}>\n${children.join('\n').replace(/^(?=\s*<)/gm, '  ')}\n</${tag}>`;
}

/** Rejects `var()` and `calc()`, which a standalone file cannot resolve. */
export function plain(time: Rule<string>): Rule<string> {
  return expecting('a plain time in an SVG file', (value) =>
    time(value)?.endsWith('s') ? time(value) : undefined,
  );
}

export function toMs(time: string): number {
  return Number.parseFloat(time) * (time.endsWith('ms') ? 1 : 1000);
}

/** Returns the timing attributes for an animation that runs `lead` ms ahead of the cycle. */
export function timing(
  { paused, phase }: IndicatorProps,
  duration: number,
): (lead: number) => Attributes {
  const heldAt = phase ?? (paused ? 0 : undefined);
  const seconds = (ms: number): string => `${+(ms / 1000).toFixed(5)}s`;
  return (lead) => {
    const elapsed = (((lead + (heldAt ?? 0) * duration) % duration) + duration) % duration;
    return {
      dur: seconds(duration),
      begin: seconds(-elapsed),
      repeatCount: 'indefinite',
      // SVG animation cannot be paused, but it can end at once and keep its value.
      ...(heldAt !== undefined && { end: '0.0001s', fill: 'freeze' }),
    };
  };
}

/** The document around a drawing, named as the component is. */
export function svgFile(
  { label, decorative }: IndicatorProps,
  attributes: Attributes,
  ...children: string[]
): string {
  const name = label || 'Loading';
  const semantics = decorative
    ? { 'aria-hidden': 'true' }
    : { role: 'progressbar', 'aria-label': name };
  const title = decorative ? [] : [`<title>${escapeXml(name)}</title>`];
  const root = { xmlns: 'http://www.w3.org/2000/svg', ...attributes, ...semantics };
  return `${element('svg', root, ...title, ...children)}\n`;
}
