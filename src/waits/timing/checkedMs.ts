// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** The longest time that a timer can wait. Anything more would make it fire at once. */
const LONGEST = 2 ** 31 - 1;
const warned = new Set<string>();

/** A time that is safe for a timer. A bad one gives way to `otherwise`, with a warning. */
export function checkedMs(option: string, value: number | undefined, otherwise: number): number {
  if (value === undefined) return otherwise;
  if (typeof value === 'number' && value >= 0) return Math.min(value, LONGEST);
  if (process.env.NODE_ENV !== 'production') {
    const message = `Meanwhile: \`${option}\` is ${value}, but must be a number of ms, 0 or more. Using ${otherwise}.`;
    if (!warned.has(message)) console.warn(message);
    warned.add(message);
  }
  return otherwise;
}
