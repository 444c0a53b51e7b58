import type { Setting } from '../docs/Reference.ts';

/** A prop, as its control needs it. */
export interface Field extends Pick<
  Setting,
  'name' | 'description' | 'unit' | 'alias' | 'fallback'
> {
  /** `code` is a function, which no control can hold. */
  kind:
    | 'switch'
    | 'choice'
    | 'colour'
    | 'time'
    | 'length'
    | 'number'
    | 'numbers'
    | 'spline'
    | 'text'
    | 'code';
  /** It takes no text, so `1.5s` has to become 1500. */
  isNumber?: boolean;
  default?: unknown;
  /** The default in words, where it is not one value. */
  defaultText?: string;
  options?: string[];
}

/** In the order shown. Within each, the props named here come first. */
const GROUPS = {
  'Size and shape': ['children', 'as', 'shape', 'size', 'width', 'height'],
  Colour: ['color'],
  Motion: ['duration'],
  State: [
    'loading',
    'pending',
    'showOutcome',
    'onClick',
    'action',
    'value',
    'max',
    'paused',
    'phase',
  ],
  Accessibility: ['label', 'pendingLabel', 'decorative'],
  'Other spellings': [],
} satisfies Record<string, string[]>;

export type Group = keyof typeof GROUPS;

function groupOf({ name, kind, alias }: Field): Group {
  if (alias) return 'Other spellings';
  const listing = Object.entries<string[]>(GROUPS).find(([, names]) => names.includes(name));
  if (listing) return listing[0] as Group;
  if (kind === 'time' || kind === 'spline') return 'Motion';
  return kind === 'colour' || /opacit/i.test(name) ? 'Colour' : 'Size and shape';
}

export function grouped(fields: Field[]): [Group, Field[]][] {
  return Object.entries<string[]>(GROUPS).flatMap(([group, first]): [Group, Field[]][] => {
    const rank = ({ name }: Field): number =>
      first.includes(name) ? first.indexOf(name) : first.length;
    const own = fields
      .filter((field) => groupOf(field) === group)
      .toSorted((a, b) => rank(a) - rank(b));
    return own.length > 0 ? [[group as Group, own]] : [];
  });
}

/** In px or ms, for a number or a plain length or time. */
export function toNumber(value: unknown): number | undefined {
  const [, number, unit] = /^(-?[\d.]+)(px|ms|s)?$/.exec(String(value).trim()) ?? [];
  return number ? Number((Number(number) * (unit === 's' ? 1000 : 1)).toFixed(3)) : undefined;
}

export function defaultsOf(fields: Field[]): Record<string, unknown> {
  return Object.fromEntries(fields.map((field) => [field.name, field.default]));
}

/** A value as a text field shows it. */
export const asText = (value: unknown): string => [value ?? ''].flat().map(String).join(', ');
