import Color from 'colorjs.io';
import type { Mode, TokenType, TokenValue } from '../brand/Brand.ts';
import { resolveColour, toHex, withFunction } from '../colours.ts';

/** Where the format's name for a colour space is not Color.js's. */
const SPACES: Record<string, string> = {
  'display-p3': 'p3',
  'a98-rgb': 'a98rgb',
  'prophoto-rgb': 'prophoto',
};
const UNITS: Record<string, Record<string, number>> = {
  dimension: { '': 1, px: 1, dp: 1, rem: 16 },
  duration: { '': 1, ms: 1, s: 1000 },
};

const isComponent = (one: unknown): boolean => one === 'none' || Number.isFinite(one);

/** What only a browser works out, such as `color-mix()` and `light-dark()`. */
function computed(text: string, mode: Mode): string | undefined {
  if (
    /currentcolor|var\(/i.test(text) ||
    !text.endsWith(')') ||
    !globalThis.CSS?.supports('color', text)
  )
    return undefined;
  const stage = document.body.appendChild(document.createElement('i'));
  stage.style.colorScheme = mode;
  const hex = toHex(resolveColour(text, stage));
  stage.remove();
  return hex;
}

function colourOf(value: unknown): Color {
  if (typeof value === 'string') return new Color(withFunction(value.trim()));
  const { colorSpace, components, alpha = 1, hex } = Object(value);
  if (typeof alpha !== 'number') throw new Error('Its alpha is not a number.');
  if (!Array.isArray(components) || components.length !== 3 || !components.every(isComponent))
    return Object.assign(new Color(hex), { alpha });
  const [first, second, third] = components.map((one) => (one === 'none' ? 0 : one));
  return new Color(SPACES[colorSpace] ?? colorSpace, [first, second, third], alpha);
}

/** A value as a theme holds it, from today's objects or the older strings. A colour is brought into sRGB, and a bare number is px or ms. */
export function tokenValue(
  type: TokenType,
  value: unknown,
  mode: Mode = 'light',
): TokenValue | undefined {
  if (type === 'color') {
    try {
      return colourOf(value).to('srgb').toString({ format: 'hex', collapse: false });
    } catch {
      return typeof value === 'string' ? computed(value.trim(), mode) : undefined;
    }
  }
  const isPlain = typeof value === 'string' || typeof value === 'number';
  const [, number, unit] = (isPlain && /^(-?[\d.]+)\s*([a-z]*)$/.exec(String(value).trim())) || [];
  const measure = isPlain ? { value: Number(number), unit } : Object(value);
  const result =
    (typeof measure.value === 'number' ? measure.value : NaN) *
    (UNITS[type]?.[measure.unit] ?? NaN);
  return Number.isFinite(result) ? Number(result.toFixed(4)) : undefined;
}
