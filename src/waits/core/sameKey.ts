/** What a key is compared by, or `undefined` for one that only equals itself. */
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
  // A key that contains itself has come round to a comparison that is already under way.
  if (open.some(([left, right]) => left === a && right === b)) return true;
  const [left, right] = [contents(a), contents(b)];
  return (
    !!left &&
    left.length === right?.length &&
    left.every((item, index) => sameKey(item, right[index], [...open, [a, b]]))
  );
}
