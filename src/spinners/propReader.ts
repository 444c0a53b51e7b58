// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/**
 * Checks the props of one indicator. Each method returns a value that is safe to use, or
 * `undefined` for "use the default", and warns in development about a value it could not take.
 */
export interface PropReader {
  number: (prop: string, value: unknown, min: number, max: number) => number | undefined;
  length: (prop: string, value: unknown) => string | undefined;
  /** A time above zero, or with `signed` any time. */
  time: (prop: string, value: unknown, signed?: boolean) => string | undefined;
  color: (prop: string, value: unknown) => string | undefined;
  /** Warns about a value that failed the caller's own check. */
  reject: (prop: string, value: unknown, expected: string, used?: number) => undefined;
}

/** Whether `text` can neither end its declaration in server HTML nor swallow the next one. */
function isOneValue(text: string): boolean {
  const flatter = text.replace(/\(([^()]*)\)/, ' $1 ');
  return flatter === text ? !/^$|[;{}[()'"\\!]|\/\*/.test(text) : isOneValue(flatter);
}

const warned = new Set<string>();

function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'string' ? `"${value}"` : String(value);
}

/** `defaults` is only quoted in warnings: what is drawn takes its defaults from the stylesheet. */
export function propReader(name: string, defaults: Record<string, unknown>): PropReader {
  const reject: PropReader['reject'] = (prop, value, expected, used) => {
    if (process.env.NODE_ENV !== 'production' && value != null) {
      const fallback = prop in defaults ? `the default, ${show(defaults[prop])}` : 'the default';
      const message = `${name}: \`${prop}\` is ${show(value)}, but must be ${expected}. Using ${used ?? fallback}.`;
      if (!warned.has(message)) console.warn(message);
      warned.add(message);
    }
    return undefined;
  };

  /** The browser drops what it cannot read by itself, so this only has to say so. */
  function warnIfUnsupported(prop: string, value: string, property: string): void {
    if (
      process.env.NODE_ENV !== 'production' &&
      globalThis.CSS?.supports?.(property, value) === false
    ) {
      reject(prop, value, `a valid CSS ${property}`);
    }
  }

  /** A bare number gets `unit`. A function such as `var()` is left to the browser. */
  function withUnit(value: unknown, unit: string, pattern: RegExp): string | undefined {
    if (typeof value !== 'number' && typeof value !== 'string') return undefined;
    const text = `${value}`.trim().replace(/[\d.]$/, `$&${unit}`);
    return pattern.test(text) || (text.endsWith(')') && isOneValue(text)) ? text : undefined;
  }

  return {
    reject,
    number(prop, value, min, max) {
      const number = typeof value === 'string' && value.trim() ? Number(value) : value;
      const expected = `a number from ${min} to ${max}`;
      if (typeof number !== 'number' || Number.isNaN(number)) return reject(prop, value, expected);
      const clamped = Math.min(Math.max(number, min), max);
      if (clamped !== number) reject(prop, value, expected, clamped);
      return clamped;
    },
    length(prop, value) {
      const length = withUnit(value, 'px', /^\d*\.?\d+([a-z]+|%)$/i);
      if (!length) return reject(prop, value, 'a number of px or a CSS length');
      warnIfUnsupported(prop, length, 'width');
      return length;
    },
    time(prop, value, signed) {
      return (
        withUnit(value, 'ms', signed ? /^-?\d*\.?\d+m?s$/ : /^(?=.*[1-9])\d*\.?\d+m?s$/) ??
        reject(prop, value, `a number of ms or a CSS time${signed ? '' : ', above zero'}`)
      );
    },
    color(prop, value) {
      if (typeof value !== 'string' || !isOneValue(value)) {
        return reject(prop, value, 'a CSS color');
      }
      warnIfUnsupported(prop, value, 'color');
      return value;
    },
  };
}
