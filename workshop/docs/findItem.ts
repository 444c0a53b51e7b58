import { fetchJson } from '../../src/waits/data/fetchJson';
import type { Item } from './Item';

/** Beside the preview, wherever the Storybook is hosted. */
export const address = (name: string): string => new URL(`r/${name}.json`, location.href).href;

/** The registry's item for the first of `titles` that is an export, if any is. */
export async function findItem(...titles: (string | undefined)[]): Promise<Item | undefined> {
  const { items } = await fetchJson<{ items: Item[] }>(address('registry'));
  const [found] = titles.flatMap((title) => items.find((item) => item.title === title) ?? []);
  return found && fetchJson<Item>(address(found.name));
}
