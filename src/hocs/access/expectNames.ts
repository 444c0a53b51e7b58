import { expectUsage } from '../core/expectUsage';

/** Throws on an `undefined` constant or an empty list, which must never mean "allow everyone". */
export function expectNames(caller: string, kind: string, names: unknown): void {
  const list: unknown[] = [names].flat();
  const ok = list.length > 0 && list.every((name) => typeof name === 'string' && name !== '');
  expectUsage(ok, caller, `a ${kind}, or a list of one or more`, names);
}
