import { isValidElement } from 'react';

const cut = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** A value in a few characters. Up to `depth` levels of an object are spelt out. */
export function brief(value: unknown, depth: number = 0): string {
  if (typeof value === 'string') return `"${cut(value, 28)}"`;
  if (typeof value === 'function') return 'ƒ';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.length} item${value.length === 1 ? '' : 's'}]`;
  if (isValidElement(value)) return '<…>';
  if (Object.getPrototypeOf(value) !== Object.prototype) return value.constructor?.name ?? '{…}';
  const fields = Object.entries(value).map(([name, field]) =>
    depth > 0 ? `${name}: ${brief(field, depth - 1)}` : name,
  );
  return fields.length > 0
    ? `{ ${depth > 0 ? fields.join(', ') : cut(fields.join(', '), 24)} }`
    : '{}';
}
