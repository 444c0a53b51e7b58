import { setTimeout } from 'node:timers/promises';
import { formatsOf } from '../../workshop/export/formats.ts';
import { eventsOf } from '../../workshop/messages.ts';
import { registryItems } from '../registry/items.js';
import type { Engine } from './Engine.ts';

const NAMES = registryItems()
  .map(({ title }) => title)
  .filter((title) => formatsOf(title).includes('json'));

async function once(engine: Engine, expression: string): Promise<string> {
  for (let tries = 0; tries < 300; tries++) {
    const text = await engine.evaluate(expression);
    if (text) return text;
    await setTimeout(100);
  }
  throw new Error(`${engine.name} never gave ${expression}.`);
}

/** Each indicator's Lottie file, as the Storybook at `url` writes it in this engine. Every drawn format comes from the same reading. */
export async function exportAll(engine: Engine, url: string): Promise<string[]> {
  const files: string[] = [];
  const [request, response] = eventsOf('exportFile');
  for (const name of NAMES) {
    await engine.open(`${url}iframe.html?id=indicators-${name.toLowerCase()}--playground`);
    await once(engine, `document.querySelector('.frame')?.tagName ?? ''`);
    await engine.evaluate(`(() => {
      const channel = __STORYBOOK_ADDONS_CHANNEL__;
      channel.once('${response}', async ({ url, problem }) => (window.file = problem ?? (await (await fetch(url)).text())));
      channel.emit('${request}', { name: '${name}', args: { size: 100 }, format: 'json' });
      return '';
    })()`);
    files.push(await once(engine, `window.file ?? ''`));
  }
  return files;
}

const NUMBER = /-?[\d.]+(?:e-?\d+)?/g;

/** The same text, with numbers that are within a third of a unit. */
function isAlike(one: string, other: string): boolean {
  const numbers = other.match(NUMBER) ?? [];
  return (
    one.replace(NUMBER, '') === other.replace(NUMBER, '') &&
    (one.match(NUMBER) ?? []).every(
      (text, index) => !(Math.abs(Number(text) - Number(numbers[index])) > 0.34),
    )
  );
}

/** Whether a designer gets the same files here as in Chromium. */
export async function checkExports(
  engine: Engine,
  url: string,
  reference: string[],
): Promise<boolean> {
  const files = await exportAll(engine, url);
  const odd = NAMES.filter((_, index) => !isAlike(files[index] ?? '', reference[index] ?? ''));
  console.log(
    odd.length > 0
      ? `${engine.name} exports these differently: ${odd.join(', ')}`
      : `${engine.name} exports all ${NAMES.length} as Chromium does.`,
  );
  return odd.length === 0;
}
