import type { Setting } from '../docs/Reference.ts';
import type { Field } from './fields';

/** The value of a `@default` tag. It is `undefined` for a formula, such as `0.35 × duration`. */
function parseDefault(text: string = ''): unknown {
  if (text.startsWith("'")) return text.slice(1, -1);
  return /^([\d.]+|true|false|\[.*\])$/.test(text) ? JSON.parse(text) : undefined;
}

const KIND_OF_TYPE: Record<string, Field['kind']> = {
  number: 'number',
  'string | number': 'length',
  'readonly number[]': 'numbers',
};

function kindOf({ name, type, unit }: Setting): Field['kind'] {
  if (/color\d?$/i.test(name)) return 'colour';
  if (/spline/i.test(name)) return 'spline';
  if (type.includes('=>')) return 'code';
  if (type.endsWith('boolean')) return 'switch';
  if (type.startsWith("'")) return 'choice';
  return unit === 'ms' ? 'time' : (KIND_OF_TYPE[type] ?? 'text');
}

/** Chooses a control for each prop, from its name, its type and its JSDoc tags. */
export function toFields(props: Setting[]): Field[] {
  return props.map((prop) => {
    const { name, type, description, unit, alias, fallback } = prop;
    const value = parseDefault(prop.default);
    return {
      name,
      kind: kindOf(prop),
      isNumber: type === 'number',
      description,
      unit,
      alias,
      fallback,
      default: value,
      defaultText: value === undefined ? prop.default : undefined,
      options: type.match(/(?<=')\w+(?=')/g) ?? undefined,
    };
  });
}
