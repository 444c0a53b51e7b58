import Color from 'colorjs.io';
import type { TokenType, TokenValue } from './Brand.ts';

/** Where the format's name for a colour space is not Color.js's. */
const SPACES: Record<string, string> = {
  'display-p3': 'p3',
  'a98-rgb': 'a98rgb',
  'prophoto-rgb': 'prophoto',
};
const UNITS: Record<string, Record<string, number>> = {
  dimension: { px: 1, rem: 16 },
  duration: { ms: 1, s: 1000 },
};

const isComponent = (one: unknown): boolean => one === 'none' || Number.isFinite(one);

function colourOf(value: unknown): Color {
  if (typeof value === 'string') return new Color(value.trim());
  const { colorSpace, components, alpha = 1, hex } = Object(value);
  if (typeof alpha !== 'number') throw new Error('Its alpha is not a number.');
  if (!Array.isArray(components) || components.length !== 3 || !components.every(isComponent))
    return Object.assign(new Color(hex), { alpha });
  const [first, second, third] = components.map((one) => (one === 'none' ? 0 : one));
  return new Color(SPACES[colorSpace] ?? colorSpace, [first, second, third], alpha);
}

/** A value as a theme holds it, from today's objects or the older strings. A colour is brought into sRGB. */
export function tokenValue(type: TokenType, value: unknown): TokenValue | undefined {
  if (type === 'color') {
    try {
      return colourOf(value).to('srgb').toString({ format: 'hex', collapse: false });
    } catch {
      return undefined;
    }
  }
  const [, number, unit] =
    typeof value === 'string' ? (/^(-?[\d.]+)\s*([a-z]+)$/.exec(value.trim()) ?? []) : [];
  const measure = typeof value === 'string' ? { value: Number(number), unit } : Object(value);
  const result =
    (typeof measure.value === 'number' ? measure.value : NaN) *
    (UNITS[type]?.[measure.unit] ?? NaN);
  return Number.isFinite(result) ? Number(result.toFixed(4)) : undefined;
}
