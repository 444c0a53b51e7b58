import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createElement, type ComponentType } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { buildPackage } from '../package/buildPackage.ts';
import { cacheDir } from '../workspace.ts';

/** The built package, and the pages that draw from it. */
export const site: string = join(cacheDir, 'engines');
rmSync(site, { recursive: true, force: true });
cpSync(buildPackage(), site, { recursive: true });
const library: Record<string, ComponentType<object>> = await import(
  pathToFileURL(join(site, 'index.js')).href
);

export const indicators: string[] = Object.keys(library).filter((name) =>
  /^[A-Z]\w*Spinner$|^ProgressBar$|^Skeleton$/.test(name),
);

export function markup(name: string, props: object): string {
  return renderToStaticMarkup(createElement(library[name] ?? 'span', props));
}

/** Engines differ most in how they smooth hairlines, which would drown what is looked for. */
const BOLD =
  '--meanwhile-ring-stroke-width: 6; --meanwhile-wheel-arc-stroke-width: 6; --meanwhile-wheel-dash-width: 5';

/** Writes a page of square cells, in black on white. `more` goes after them. */
export function writePage(
  file: string,
  cells: string[],
  { side, columns }: { side: number; columns: number },
  more: string = '',
): void {
  const layout = `body { display: grid; grid: auto-flow ${side}px / repeat(${columns}, ${side}px); margin: 0; font: 20px/24px serif; background: white; --meanwhile-color: black; --meanwhile-ring-background: none; ${BOLD} } body > div { display: flex; padding: 4px }`;
  const body = cells.map((cell) => `<div>${cell}</div>`).join('');
  writeFileSync(
    join(site, file),
    `<!doctype html><link rel="stylesheet" href="styles.css"><style>${layout}</style>${body}${more}`,
  );
}
