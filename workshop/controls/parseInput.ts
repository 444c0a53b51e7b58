import { withFunction } from '../colours';
import type { Field } from './fields';

/** What typed text comes to, or why it comes to nothing. */
export type Reading<Value = unknown> = { value: Value } | { problem: string };

const EASINGS: Record<string, string> = {
  linear: '0 0 1 1',
  ease: '0.25 0.1 0.25 1',
  'ease-in': '0.42 0 1 1',
  'ease-out': '0 0 0.58 1',
  'ease-in-out': '0.42 0 0.58 1',
};

/** Without what comes along when a value is copied from code: a property's name, quotes, a semicolon. */
function bare(text: string): string {
  return text
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^[\w-]+\s*[:=]\s*|\s*(!important)?\s*[;,]?$/g, '')
    .replace(/^["'“‘{]\s*(.*?)\s*["'”’}]$/, '$1')
    .replace(/^--[\w-]+$/, 'var($&)');
}

/** Whether the browser takes it for `property`, as a value of its own and with every bracket closed. */
function isCss(property: string, text: string): boolean {
  const isClosed = text.split('(').length === text.split(')').length;
  return (
    isClosed && !/^(inherit|initial|unset|revert.*)$/i.test(text) && CSS.supports(property, text)
  );
}

function colour(text: string): Reading<string> {
  // Figma copies a hex without its sign, and shows its opacity beside it.
  const [, hex, percent] = /^#?([\da-f]{6})\s*[/·,\s]\s*(\d{1,3}) ?%$/i.exec(text) ?? [];
  const alpha = Math.round(Math.min(Number(percent), 100) * 2.55)
    .toString(16)
    .padStart(2, '0');
  const value = hex
    ? `#${hex}${alpha === 'ff' ? '' : alpha}`
    : withFunction(text)
        .replace(/^[\da-f]{3,8}$/i, '#$&')
        .replace(/^(?:Color\()?0x([\da-f]{2})?([\da-f]{6})\)?$/i, '#$2$1');
  return isCss('color', value)
    ? { value }
    : { problem: 'That is not a colour. Try #E6007E, or a name such as teal.' };
}

/** A number and its unit, however they are spaced, with a point or a comma. */
function measure(text: string): Reading<{ number: number; unit: string }> | undefined {
  const [, digits, unit = ''] = /^([-+]?(?:\d+[.,]?\d*|[.,]\d+))\s*([a-z%°]*)$/i.exec(text) ?? [];
  if (!digits) return undefined;
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(digits))
    return {
      problem: `That could be ${digits.replace(',', '')} or ${Number(digits.replace(',', '.'))}. Type it as one of those.`,
    };
  const usual = unit
    .toLowerCase()
    .replace(/^(dp|pixels?)$/, 'px')
    .replace(/^sec(ond)?s?$/, 's');
  return { value: { number: Number(digits.replace(',', '.')), unit: usual } };
}

/** What a number may be followed by where no text is taken, and what that makes of it. */
const FACTORS: Record<string, Record<string, number>> = {
  time: { ms: 1, s: 1000 },
  length: { px: 1, rem: 16 },
  number: { '%': 1, px: 1, deg: 1, '°': 1 },
};
const WANTED: Record<string, string> = {
  time: 'That is not a time. Try 800 or 1.5s.',
  length: 'That is not a length. Try 64 or 2rem.',
  number: 'That is not a number.',
};

function amount({ name, kind, isNumber }: Wanted, text: string): Reading {
  const read = measure(text);
  if (read && 'problem' in read) return read;
  const unfit = { problem: WANTED[kind] ?? '' };
  const property = kind === 'time' ? 'animation-delay' : 'width';
  if (!read) return !isNumber && isCss(property, text) ? { value: text } : unfit;

  const { number, unit } = read.value;
  const mayBeNegative = kind === 'number' || (kind === 'time' && !isNumber && name !== 'duration');
  if (number < 0 && !mayBeNegative) return { problem: 'It cannot be less than 0.' };
  // Design tools give an opacity from 0 to 100.
  const isShare =
    /opacit|phase/i.test(name) && kind === 'number' && (unit === '%' || (!unit && number > 1));
  if (isShare) return { value: Number((number / 100).toFixed(6)) };
  if (!unit) return { value: number };
  if (!isNumber) {
    const isKnown = isCss(property, `1${unit}`);
    return isKnown ? { value: unit === 'px' ? number : `${number}${unit}` } : unfit;
  }
  const factor = FACTORS[kind]?.[unit];
  return factor ? { value: Number((number * factor).toFixed(6)) } : unfit;
}

/** Commas part the numbers, unless spaces or semicolons do that and the commas stand between digits. */
function numbersIn(text: string): number[] {
  const list = text.replace(/^[[(]|[\])]$/g, '').trim();
  const hasDecimalCommas = /[\s;]/.test(list) && !list.includes('.');
  const parts = (hasDecimalCommas ? list.replace(/(?<=\d),(?=\d)/g, '.') : list).split(/[\s,;]+/);
  return parts.map((part) =>
    part.endsWith('%') ? Number(part.slice(0, -1)) / 100 : Number(part || NaN),
  );
}

function spline(text: string): Reading {
  const named = Object.entries(EASINGS).find(
    ([name]) => name === text.toLowerCase().replace(/ (and )?/g, '-'),
  );
  const points = numbersIn(named?.[1] ?? text.replace(/^cubic-bezier/i, ''));
  return points.length === 4 && points.every((point) => point >= 0 && point <= 1)
    ? { value: points.join(' ') }
    : { problem: 'A curve is four numbers from 0 to 1, such as 0.4 0 0.2 1.' };
}

type Wanted = Pick<Field, 'name' | 'kind' | 'isNumber'>;

/** The value that a person means by what they typed or pasted. An empty field is `undefined`. */
export function parseInput(field: Wanted, typed: string): Reading {
  if (typed.trim() === '') return { value: undefined };
  const text = bare(typed);
  if (field.kind === 'colour') return colour(text);
  if (field.kind === 'spline') return spline(text);
  if (field.kind === 'numbers') {
    const value = numbersIn(text);
    return value.every(Number.isFinite)
      ? { value }
      : { problem: 'That is not a list of numbers. Try 1, 0.5, 0.' };
  }
  return field.kind in WANTED ? amount(field, text) : { value: typed };
}
