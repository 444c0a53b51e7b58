import { renderToStaticMarkup } from 'react-dom/server';
import type { Field } from '../controls/fields';
import type { Args } from '../messages';
import type { Subject } from '../subjects';
import { ExportError } from './Drawing';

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
    text: text !== undefined,
    code: false,
  };
  return checks[kind];
}

/** An indicator only warns of a bad prop, and only in development. So this looks at what it renders. */
export function expectProps(
  { name, Indicator, fields }: Subject,
  args: Args,
  checked: string[],
): void {
  const markup = (props: Args): string => renderToStaticMarkup(<Indicator {...props} />);
  for (const prop of checked) {
    const value = args[prop];
    const field = fields.find((one) => one.name === prop);
    if (!field)
      throw new ExportError(
        `${name} has no prop "${prop}". It has: ${fields.map((one) => one.name).join(', ')}.`,
      );

    const step = Number.isInteger(value) ? 1 : 0.01;
    const isLost = (others: Args): boolean => {
      const isAlike = (other: unknown): boolean =>
        markup({ ...others, [prop]: other }) === markup({ ...others, [prop]: value });
      const isClamped = typeof value === 'number' && isAlike(value + step) && isAlike(value - step);
      return (
        isClamped || (value !== field.default && field.kind !== 'switch' && isAlike(undefined))
      );
    };
    // Another prop may be needed for it to count, or may win over it.
    if (!fits(field, value) || (isLost({}) && isLost(args)))
      throw new ExportError(
        `${name} cannot use ${JSON.stringify(value).slice(0, 80)} as "${prop}". ${field.description}`,
      );
  }
}
