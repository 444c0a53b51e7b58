import { isValidElement } from 'react';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

function describe(value: unknown): string {
  if (isValidElement(value)) return 'an element (write `List`, not `<List />`)';
  if (value === undefined) return 'undefined (check the import)';
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'symbol') return value.toString();
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean')
    return `${value}`;
  return value === null ? 'null' : 'an object';
}

/** Throws an error that says how to call `caller`, and in development what it got. */
export function expectUsage(ok: boolean, caller: string, wanted: string, got: unknown): void {
  if (ok) return;
  const instead = process.env.NODE_ENV !== 'production' ? `, but got ${describe(got)}` : '';
  throw new TypeError(`${caller} needs ${wanted}${instead}.`);
}

export function expectFunction(caller: string, what: string, got: unknown): void {
  expectUsage(typeof got === 'function', caller, `a function as ${what}`, got);
}

export function expectName(caller: string, got: unknown): void {
  const wanted = `a name first, as in ${caller}('name', …)(Component)`;
  expectUsage(typeof got === 'string' && got !== '', caller, wanted, got);
}

/** The function whose arguments are being checked. A guard throws on a problem, and any other HOC warns. */
export interface Callee {
  name: string;
  guard?: boolean;
}

function refuse({ name, guard }: Callee, problem: string): void {
  if (guard) throw new TypeError(`${name} ${problem}`);
  if (process.env.NODE_ENV !== 'production') console.warn(`${name} ${problem}`);
}

/** Drops the index and array that `Array.map` adds, as in `components.map(withX)`. */
export function meantArguments(given: unknown[]): unknown[] {
  const [item, index, list] = given;
  const isKey = typeof index === 'number' || typeof index === 'string';
  return given.length === 3 && isKey && Object(list)[index] === item ? [item] : given;
}

/**
 * Reports any argument after the first `count`. Callers collect those with `...extra: []`, which
 * TypeScript forbids passing.
 */
export function checkArguments(callee: Callee, given: unknown[], count: number): void {
  if (given.length <= count) return;
  const extra = meantArguments(given).slice(count);
  // A guard also rejects `undefined`, which may be a mistyped constant that was meant to restrict
  // access.
  const at = extra.findIndex((value) => callee.guard || value !== undefined);
  if (at < 0) return;
  const advice =
    process.env.NODE_ENV !== 'production'
      ? `, ${describe(extra[at])}. Settings go in the first call, and the component alone in the second: ${callee.name}(…)(Component)`
      : '';
  refuse(callee, `does not understand argument ${count + at + 1}${advice}.`);
}

/** The name in `known` that `given` is most likely a typo of. */
function nearest(given: string, known: readonly string[]): string | undefined {
  const lower = given.toLowerCase();
  const letters = (name: string): string => [...new Set(name.toLowerCase())].sort().join();
  return (
    known.find((name) => letters(name) === letters(lower)) ??
    known.find((name) => lower.includes(name.toLowerCase())) ??
    known.find((name) => name.toLowerCase().includes(lower.slice(0, 4)))
  );
}

/** Reports options that are not a plain object, or are not in `known`. List the main option first there. */
export function checkOptions(callee: Callee, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  const listed = known.length > 0 ? `Its options are ${known.join(', ')}.` : 'It has no options.';
  // Not compared with `Object.prototype`, which differs from one frame or test realm to the next.
  const isPlain =
    typeof options === 'object' &&
    options !== null &&
    !('$$typeof' in options) &&
    !Object.getPrototypeOf(Object.getPrototypeOf(options) ?? Object.prototype);
  if (!isPlain) {
    const meant = typeof options === 'number' && known.includes('delay') ? 'delay' : known[0];
    const value = /string|number/.test(typeof options) ? describe(options) : '…';
    const example = meant ? `Name it, as in { ${meant}: ${value} }. ` : '';
    refuse(
      callee,
      `does not understand an argument that is no object of options. ${example}${listed}`,
    );
    return;
  }
  for (const option of Object.keys(options).filter((name) => !known.includes(name))) {
    const meant = nearest(option, known);
    refuse(
      callee,
      `has no option \`${option}\`. ${meant ? `Did you mean \`${meant}\`? ` : ''}${listed}`,
    );
  }
}
