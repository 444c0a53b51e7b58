/** The values to compare a key by, or `undefined` if it is compared by identity. */
function contents(value: object): unknown[] | undefined {
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof URL || value instanceof URLSearchParams) return [value.toString()];
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype) return undefined;
  return Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/**
 * Compares by value: arrays, plain objects (in any order of fields), dates, URLs, maps and sets.
 * Functions and instances of other classes are compared by identity.
 */
export function sameKey(a: unknown, b: unknown, open: [unknown, unknown][] = []): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  // Stop at a circular reference: this pair is already being compared.
  if (open.some(([left, right]) => left === a && right === b)) return true;
  const [left, right] = [contents(a), contents(b)];
  return (
    !!left &&
    left.length === right?.length &&
    left.every((item, index) => sameKey(item, right[index], [...open, [a, b]]))
  );
}
