import { join } from 'node:path';
import { build } from 'vite';

let script: Promise<string> | undefined;

async function bundle(): Promise<string> {
  const result = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env': '{}' },
    build: {
      write: false,
      target: 'esnext',
      lib: {
        entry: join(import.meta.dirname, 'page', 'PageDriver.ts'),
        formats: ['iife'],
        name: 'driver',
      },
    },
  });
  const [chunk] = [result].flat().flatMap((one) => ('output' in one ? one.output : []));
  if (chunk?.type !== 'chunk') throw new Error('The script for the page did not build.');
  return `(() => { ${chunk.code}; return driver })()`;
}

/** An expression whose value, in a page, is the module `page/PageDriver.ts`. It works in a Storybook of any release. */
export function bundlePageDriver(): Promise<string> {
  return (script ??= bundle());
}
