// Rules for `checkProps` that only some indicators need.
import { between, type Rule } from './checkProps';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** Adds the text for its warning to a custom rule. */
export function expecting<Value>(expected: string, rule: Rule<Value>): Rule<Value> {
  if (process.env.NODE_ENV !== 'production') rule.expected = expected;
  return rule;
}

/** A number, clamped and rounded. */
export function count(min: number, max: number): Rule<number> {
  const rule: Rule<number> = (value) => Math.round(between(min, max)(value) ?? 0) || undefined;
  if (process.env.NODE_ENV !== 'production') rule.expected = `a whole number from ${min} to ${max}`;
  return rule;
}
