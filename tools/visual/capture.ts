import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Browser } from 'playwright';
import { serve } from '../storybook/serve.ts';
import { filesOf, THEMES } from './baselines.ts';
import { Camera } from './Camera.ts';
import type { Mover } from '../../workshop/motion/createMotionWatch.ts';
import { describeMotion } from '../../workshop/motion/Motion.ts';
import { writeMotion } from './records/motionFile.ts';

export interface Broken {
  id: string;
  reason: string;
}

export interface Captured {
  broken: Broken[];
  /** Where things move, for each story that was taken. */
  places: Record<string, Pick<Mover, 'name' | 'box'>[]>;
}

function showProgress(done: number, total: number, id: string): void {
  const line = `  ${done}/${total} ${id}`;
  if (process.stdout.isTTY)
    process.stdout.write(
      `\r\x1B[K${done < total ? line.slice(0, process.stdout.columns - 1) : ''}`,
    );
  else if (done % 25 === 0 || done === total) console.log(line);
}

/** Writes the files of each story into `target`. */
export async function capture(
  browser: Browser,
  storybook: string,
  ids: string[],
  target: string,
  options?: { axe: boolean },
): Promise<Captured> {
  mkdirSync(target, { recursive: true });
  await using server = await serve(storybook);
  const queue = [...ids];
  const broken: Broken[] = [];
  const places: Captured['places'] = {};
  let done = 0;

  async function work(): Promise<void> {
    let camera: Camera | undefined;
    for (let id = queue.shift(); id; id = queue.shift()) {
      camera ??= await Camera.open(browser, server.url, options);
      try {
        const shot = await camera.photograph(id);
        const files = filesOf(id);
        for (const theme of THEMES) writeFileSync(join(target, files[theme]), shot[theme]);
        writeFileSync(join(target, files.motion), writeMotion(shot.movers.map(describeMotion)));
        writeFileSync(join(target, files.tree), `${shot.tree || '# Nothing to read.'}\n`);
        places[id] = shot.movers.map(({ name, box }) => ({ name, box }));
      } catch (error) {
        const message = stripVTControlCharacters(
          error instanceof Error ? error.message : String(error),
        );
        broken.push({
          id,
          reason: message.replace(/^page\.evaluate: (Error: )?/, '').split(/\n\n|\n +at /)[0] ?? '',
        });
      }
      if (camera.isSpent) {
        await camera[Symbol.asyncDispose]();
        camera = undefined;
      }
      showProgress(++done, ids.length, id);
    }
    await camera?.[Symbol.asyncDispose]();
  }

  // More than there are cores, since stories spend part of their time waiting.
  const started = performance.now();
  await Promise.all(Array.from({ length: Math.min(availableParallelism() + 2, 6) }, work));
  const seconds = (performance.now() - started) / 1000;
  if (ids.length > 0)
    console.log(`Took ${seconds.toFixed(1)} s: ${(seconds / ids.length).toFixed(2)} s a story.`);
  return { broken: broken.toSorted((a, b) => a.id.localeCompare(b.id)), places };
}
