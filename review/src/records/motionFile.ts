import { Document, isMap, isScalar, parse, visit } from 'yaml';
import type { Motion, Part } from '../motion/Motion.ts';

/** Components that move alike are written once. */
interface Entry extends Omit<Motion, 'heldAt'> {
  count: number;
  heldAt?: number[];
}

export function writeMotion(motions: Motion[]): string {
  if (motions.length === 0) return '# Nothing moves.\n';
  const alike = Map.groupBy(motions, ({ name, heldAt, parts }) =>
    JSON.stringify([name, heldAt === undefined, parts]),
  );
  const entries = [...alike.values()].flatMap((group): Entry[] => {
    const phases = group.flatMap(({ heldAt }) => heldAt ?? []);
    return group.slice(0, 1).map(({ name, cycleMs, parts }) => ({
      name,
      count: group.length,
      cycleMs,
      heldAt: phases.length > 0 ? phases : undefined,
      parts,
    }));
  });
  const document = new Document(entries, { aliasDuplicateObjects: false });
  visit(document, {
    Map(_, map) {
      map.flow = map.has('at');
    },
    Seq(_, list) {
      list.flow = list.items.every((item) => isScalar(item) && typeof item.value === 'number');
      if (list.items.some((item) => isMap(item) && item.has('name')))
        for (const item of list.items.slice(1)) Object.assign(Object(item), { spaceBefore: true });
    },
  });
  return document.toString({ lineWidth: 0 });
}

function isPart({ part, moves, cycleMs, delayMs, easing, keyframes }: Part): boolean {
  return (
    [part, cycleMs, delayMs].every(Number.isFinite) &&
    [moves, ...[easing].flat(), ...keyframes.map(({ at }) => at)].every(
      (text) => typeof text === 'string',
    )
  );
}

/** It throws if the text is not what `writeMotion` gives. */
export function readMotion(text: string): Motion[] {
  const entries: Entry[] = parse(text, { logLevel: 'error' }) ?? [];
  return entries.flatMap(({ name, count, cycleMs, heldAt, parts }) => {
    if (typeof name !== 'string' || !(count > 0 && count < 1e4) || !parts.every(isPart))
      throw new Error('An entry has the wrong shape.');
    return Array.from({ length: count }, (_, index) => ({
      name,
      cycleMs,
      ...(heldAt && { heldAt: heldAt[index] }),
      parts,
    }));
  });
}
