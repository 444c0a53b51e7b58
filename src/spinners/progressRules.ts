import { between, type Rule } from './checkProps';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** The rules for `value` and `max`, the first of which depends on the second. */
export function progressRules(givenMax: unknown): Record<'value' | 'max', Rule<number>> {
  const max: Rule<number> = (value) => between(0, Number.MAX_VALUE)(value) || undefined;
  if (process.env.NODE_ENV !== 'production') max.expected = 'a number above zero';
  return { max, value: between(0, max(givenMax) ?? 100) };
}
