import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Browser } from 'playwright';
import { serve } from '../storybook/serve.ts';
import { Camera, THEMES } from './Camera.ts';

export interface Broken {
  id: string;
  reason: string;
}

function showProgress(done: number, total: number, id: string): void {
  const line = `  ${done}/${total} ${id}`;
  if (process.stdout.isTTY)
    process.stdout.write(
      `\r\x1B[K${done < total ? line.slice(0, process.stdout.columns - 1) : ''}`,
    );
  else if (done % 25 === 0 || done === total) console.log(line);
}

/** Writes `<story id>.<theme>.png` into `target` for each story, and returns those that broke. */
export async function capture(
  browser: Browser,
  storybook: string,
  ids: string[],
  target: string,
): Promise<Broken[]> {
  mkdirSync(target, { recursive: true });
  await using server = await serve(storybook);
  const queue = [...ids];
  const broken: Broken[] = [];
  let done = 0;

  async function work(): Promise<void> {
    let camera: Camera | undefined;
    for (let id = queue.shift(); id; id = queue.shift()) {
      camera ??= await Camera.open(browser, server.url);
      try {
        const pictures = await camera.photograph(id);
        for (const theme of THEMES)
          writeFileSync(join(target, `${id}.${theme}.png`), pictures[theme]);
      } catch (error) {
        const message = stripVTControlCharacters(
          error instanceof Error ? error.message : String(error),
        );
        broken.push({
          id,
          reason: message.replace(/^page\.evaluate: (Error: )?/, '').split(/\n\n|\n +at /)[0] ?? '',
        });
        await camera[Symbol.asyncDispose]();
        camera = undefined;
      }
      showProgress(++done, ids.length, id);
    }
    await camera?.[Symbol.asyncDispose]();
  }

  // One more than there are cores, since stories spend part of their time waiting.
  const started = performance.now();
  await Promise.all(Array.from({ length: Math.min(availableParallelism() + 1, 6) }, work));
  const [seconds, count] = [
    (performance.now() - started) / 1000,
    (ids.length - broken.length) * THEMES.length,
  ];
  if (count > 0)
    console.log(
      `Took ${count} pictures in ${seconds.toFixed(1)} s: ${(seconds / count).toFixed(2)} s each.`,
    );
  return broken.toSorted((a, b) => a.id.localeCompare(b.id));
}
