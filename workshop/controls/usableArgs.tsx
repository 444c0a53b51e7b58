import { renderToStaticMarkup } from 'react-dom/server';
import type { Args } from '../messages';
import type { IndicatorInfo } from '../indicatorsByName';
import { toNumber, type Field } from './fields';

export interface Usable {
  /** The args that count, each as the indicator uses it. */
  args: Args;
  /** For each of the others, why it is left out or changed. */
  notes: Record<string, string>;
  /** Of those, the ones that are good in themselves. */
  overruled: string[];
}

function fits({ kind, options }: Field, value: unknown): boolean {
  const text = typeof value === 'string' ? value : undefined;
  const is = (property: string): boolean => !!text && CSS.supports(property, text);
  const checks: Record<Field['kind'], boolean> = {
    switch: typeof value === 'boolean',
    choice: !!text && !!options?.includes(text),
    colour: is('color'),
    time: typeof value === 'number' || is('animation-delay'),
    length: typeof value === 'number' || is('width') || !Number.isNaN(Number(text)),
    number: typeof value === 'number',
    numbers: Array.isArray(value),
    spline: text !== undefined,
    text: text !== undefined,
    code: false,
  };
  return checks[kind];
}

/** The number that `value` is clamped or rounded to: of those that draw the same, the plain one nearest to `usual`. */
function usedFor(value: number, usual: number, isAlike: (other: number) => boolean): number {
  const isAmongAlike = isAlike(Math.ceil(value) - 1) && isAlike(Math.floor(value) + 1);
  if (!isAmongAlike) return isAlike(Math.round(value)) ? Math.round(value) : value;
  let [unlike, alike] = [usual, value];
  for (let halvings = 0; halvings < 50; halvings++) {
    const middle = (alike + unlike) / 2;
    if (isAlike(middle)) alike = middle;
    else unlike = middle;
  }
  return [Math.round(alike), Number(alike.toFixed(2))].find(isAlike) ?? value;
}

/** Renders without the warnings that a development build gives for the values that are tried out here. */
function quietly<Result>(run: () => Result): Result {
  const { warn } = console;
  console.warn = () => {};
  try {
    return run();
  } finally {
    console.warn = warn;
  }
}

/** An indicator only warns of a bad prop, and only in development. So this looks at what it renders. */
export function usableArgs({ name, Indicator, fields }: IndicatorInfo, given: Args): Usable {
  const markup = (props: Args): string =>
    quietly(() => renderToStaticMarkup(<Indicator {...props} />));
  const set = fields.filter((field) => (given[field.name] ?? '') !== '');
  const args = Object.fromEntries(set.map((field) => [field.name, given[field.name]]));
  const notes: Usable['notes'] = {};
  const overruled: string[] = [];

  for (const field of set) {
    const [prop, value] = [field.name, given[field.name]];
    if (JSON.stringify(value) === JSON.stringify(field.default)) continue;
    const drawn = markup(args);
    const isAlike = (other: unknown): boolean => markup({ ...args, [prop]: other }) === drawn;
    if (!fits(field, value) || (field.kind !== 'switch' && isAlike(undefined))) {
      const countsAlone = fits(field, value) && markup({ [prop]: value }) !== markup({});
      if (countsAlone) overruled.push(prop);
      notes[prop] = countsAlone
        ? 'Another prop wins over it, so it is not handed over.'
        : `${name} makes no use of that, so it is not handed over. ${field.description}`;
      delete args[prop];
      continue;
    }
    // Where a prop is a plain number, a unit is passed over.
    const number = Number.parseFloat(String(value as string | number));
    if (typeof value !== 'number' && !(typeof value === 'string' && isAlike(number))) continue;
    const used = usedFor(number, toNumber(field.default) ?? 0, isAlike);
    if (used === toNumber(value)) continue;
    notes[prop] = `${name} uses ${used} in its place, and that is handed over.`;
    args[prop] = used;
  }
  return { args, notes, overruled };
}
