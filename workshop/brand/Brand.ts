import { themes, type Theme } from '../../src/hocs/theme/themes.ts';

export type Mode = Theme['name'];

/** A designer's light and dark themes. Their colours are hex. */
export type Brand = Record<Mode, Theme>;

export type TokenType = 'color' | 'dimension' | 'duration';

/** A colour as hex, or a number of px or ms. */
export type TokenValue = string | number;

/** One of a theme's tokens. */
export interface Slot {
  /** Such as `colors.accent`. */
  path: string;
  type: TokenType;
}

const GROUPS = { colors: 'color', sizes: 'dimension', durations: 'duration' } as const;

export const SLOTS: Slot[] = [
  ...Object.entries(GROUPS).flatMap(([group, type]) =>
    Object.keys(Reflect.get(themes.light, group)).map((key) => ({ path: `${group}.${key}`, type })),
  ),
  { path: 'radius', type: 'dimension' },
];

export const MODES = ['light', 'dark'] as const;

export function valueOf(theme: Theme, { path }: Slot): TokenValue {
  return path.split('.').reduce((inner, key) => Object(inner)[key], Object(theme));
}

export function withValue(theme: Theme, { path }: Slot, value: TokenValue): Theme {
  const [group = '', key] = path.split('.');
  return { ...theme, [group]: key ? { ...Reflect.get(theme, group), [key]: value } : value };
}

export function fits({ type, path }: Slot, value: unknown): value is TokenValue {
  if (type === 'color') return typeof value === 'string' && /^#([\da-f]{2}){3,4}$/.test(value);
  return typeof value === 'number' && value < 1e6 && (path === 'radius' ? value >= 0 : value > 0);
}

/** The built-in themes with each value from `read` that fits, and the names of those that did not. */
export function collect(read: (mode: Theme['name'], slot: Slot) => unknown): {
  brand: Brand;
  lacking: string[];
} {
  const brand = { ...themes };
  const lacking: string[] = [];
  for (const mode of MODES) {
    for (const slot of SLOTS) {
      const value = read(mode, slot);
      if (fits(slot, value)) brand[mode] = withValue(brand[mode], slot, value);
      else lacking.push(`${mode}.${slot.path}`);
    }
  }
  return { brand, lacking };
}

/** The theme that Storybook's toolbar is set to. */
export const modeIn = (globals: { theme?: unknown }): Mode =>
  globals.theme === 'dark' ? 'dark' : 'light';

export const UNITS: Record<TokenType, string> = { color: '', dimension: 'px', duration: 'ms' };
