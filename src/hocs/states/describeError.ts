const TEXT_FIELDS = ['message', 'detail', 'errors', 'error', 'reason', 'title', 'statusText'];

/** The most readable text that `error` holds, or `''` if it holds none. */
export function describeError(error: unknown, depth: number = 3): string {
  if (typeof error === 'string') return error.trim();
  if (typeof error === 'number') return String(error);
  if (typeof error !== 'object' || error === null || depth === 0) return '';

  const inside = (value: unknown): string => describeError(value, depth - 1);
  if (Array.isArray(error)) return [...new Set(error.map(inside))].filter(Boolean).join('\n');
  const text = TEXT_FIELDS.map((field) => inside(Reflect.get(error, field))).find(Boolean);
  if (text) return text;

  // The fields of a plain object are data. Those of an event or another instance are machinery.
  const isPlain = Object.getPrototypeOf(error) === Object.prototype;
  return Object.entries(isPlain ? error : { status: Reflect.get(error, 'status') })
    .flatMap(([field, value]) => (inside(value) ? `${field}: ${inside(value)}` : []))
    .slice(0, 5)
    .join(', ');
}
