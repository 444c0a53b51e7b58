import { afterAll } from 'vitest';
import { buildStorybook } from '../storybook/buildStorybook.ts';
import { readIndex, type Entry } from '../../review/src/storybook/readIndex.ts';
import { serve } from '../storybook/serve.ts';

/** Builds the Storybook and serves it for as long as this test file runs. */
export async function builtStorybook(): Promise<{ dir: string; url: string; entries: Entry[] }> {
  const dir = buildStorybook();
  const server = await serve(dir);
  afterAll(() => server[Symbol.asyncDispose]());
  return { dir, url: server.url, entries: readIndex(dir) };
}
