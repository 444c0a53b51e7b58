import { expectUsage } from '../core/expectUsage';

/** A mistyped constant or an empty list must not come to mean "anyone". */
export function expectNames(caller: string, kind: string, names: unknown): void {
  const list: unknown[] = [names].flat();
  const ok = list.length > 0 && list.every((name) => typeof name === 'string' && name !== '');
  expectUsage(ok, caller, `a ${kind}, or a list of one or more`, names);
}
