import { isValidElement } from 'react';

function describe(value: unknown): string {
  if (isValidElement(value)) return 'an element (write `List`, not `<List />`)';
  if (value === undefined) return 'undefined (check the import)';
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return `"${value}"`;
  // oxlint-disable-next-line typescript/no-base-to-string -- Objects are ruled out.
  return typeof value === 'object' && value ? 'an object' : String(value);
}

/** Throws an error that says what `caller` got, and how to call it. */
export function expectUsage(ok: boolean, caller: string, wanted: string, got: unknown): void {
  if (!ok) throw new TypeError(`${caller} needs ${wanted}, but got ${describe(got)}.`);
}

export function expectFunction(caller: string, what: string, got: unknown): void {
  expectUsage(typeof got === 'function', caller, `a function as ${what}`, got);
}

export function expectName(caller: string, got: unknown): void {
  const wanted = `a name first, as in ${caller}('name', …)(Component)`;
  expectUsage(typeof got === 'string' && got !== '', caller, wanted, got);
}
