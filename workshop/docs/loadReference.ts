import { fetchJson } from '../../src/waits/data/fetchJson';
import type { Reference } from './Reference.ts';

let all: Promise<Record<string, Reference>> | undefined;

/** What the source says of the export `name`, if there is one. */
export async function loadReference(name: string): Promise<Reference | undefined> {
  return (await (all ??= fetchJson('reference/exports.json')))[name];
}
