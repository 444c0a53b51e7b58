import type { Field } from './fields';
import shared from '../../src/spinners/Indicator.tsx?raw';

/** A `@default` that is a value, and not a description of one. */
function parse(text: string = ''): unknown {
  if (text.startsWith("'")) return text.slice(1, -1);
  return /^([\d.]+|true|false|\[.*\])$/.test(text) ? JSON.parse(text) : undefined;
}

function kindOf(name: string, type: string, description: string): Field['kind'] {
  if (/color\d?$/i.test(name)) return 'colour';
  if (type.startsWith("'")) return 'choice';
  if (type.startsWith('boolean')) return 'switch';
  if (/spline/i.test(name)) return 'spline';
  if (type.includes('=>')) return 'code';
  if (type.startsWith('number') && /\bms\b/.test(description)) return 'time';
  if (type === 'number | string') return 'length';
  const plain: Record<string, Field['kind']> = {
    number: 'number',
    'readonly number[]': 'numbers',
  };
  return plain[type] ?? 'text';
}

/** The props that the interface `name` declares, with what their JSDoc says. */
export function readInterface(source: string, name: string): Field[] {
  const [body = ''] = new RegExp(`interface ${name}[^]*?^\\}`, 'm').exec(source) ?? [];
  return [...body.matchAll(/\/\*\*((?:(?!\*\/)[^])*)\*\/\n {2}(\w+)\??: (.*);/g)].map(
    ([, comment = '', prop = '', type = '']) => {
      const [description = '', given] = comment
        .replace(/\s*\n\s*\*?\s*/g, ' ')
        .split('@default')
        .map((text) => text.trim());
      const value = parse(given);
      return {
        name: prop,
        kind: kindOf(prop, type, description),
        isNumber: type === 'number',
        description,
        default: value,
        defaultText: value === undefined ? given : undefined,
        options: type.match(/(?<=')\w+(?=')/g) ?? undefined,
      };
    },
  );
}

/** Every prop of the indicator `name`, from the text of its file. */
export function readProps(source: string, name: string): Field[] {
  const omitted = /Omit<IndicatorProps, (.*?)>/.exec(source)?.[1] ?? '';
  const all = [
    ...readInterface(shared, 'IndicatorProps').filter(
      (field) => !omitted.includes(`'${field.name}'`),
    ),
    ...(/\bProgressProps/.test(source) ? readInterface(shared, 'ProgressProps') : []),
    ...readInterface(source, `${name}Props`),
  ];
  return [...new Map(all.map((field) => [field.name, field])).values()];
}
