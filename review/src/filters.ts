import { UserError } from './UserError.ts';

const plain = (text: string): string =>
  text.toLowerCase().replace(/[\s/._-]|((light|dark)\.png|(motion|aria)\.yml)$/g, '');

/** Whether any filter is part of a story's id, whatever the case and punctuation. `story:<id>` is exact. */
export function matcher(filters: string[]): (id: string) => boolean {
  return (id) =>
    filters.length === 0 ||
    filters.some((filter) =>
      filter.startsWith('story:') ? filter === `story:${id}` : plain(id).includes(plain(filter)),
    );
}

/** Which `earlier` stories to compare with: those that match, and those that are gone and may be what a new one was called. */
export function wantedOf(
  earlier: string[],
  today: Record<string, string>,
  filters: string[],
): (id: string) => boolean {
  const matches = matcher(filters);
  const known = new Set(earlier);
  const come = Object.keys(today).filter((id) => matches(id) && !known.has(id));
  const names = new Set(come.flatMap((id) => id.split('--')));
  return (id) => matches(id) || (!(id in today) && id.split('--').some((part) => names.has(part)));
}

export function expectMatches(filters: string[], known: string[]): void {
  const idle = filters.find((filter) => !known.some(matcher([filter])));
  if (idle !== undefined || known.length === 0) {
    throw new UserError(
      `No story matches "${idle ?? ''}". A filter is part of a story's id, such as "ringspinner" or "filmstrip".`,
    );
  }
}
