import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright';
import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { root } from '../workspace.ts';
import { testBrowser } from './testBrowser.ts';

export interface StageOptions extends BrowserContextOptions {
  head?: ReactNode;
  /** Stands in for the library's stylesheet. */
  css?: string;
  headers?: Record<string, string>;
}

/** Every stylesheet of the library, as in the package. */
export function libraryStyles(): string {
  const dir = join(root, 'src');
  const found = globSync('{spinners,waits}/**/*.css', { cwd: dir });
  const files = new Set([join('spinners', 'Indicator.css'), ...found]);
  return [...files].map((file) => readFileSync(join(dir, file), 'utf8')).join('\n');
}

/** Gives a way to open server-rendered HTML, with the library's styles and no script at all. */
export function stage(): (body: ReactNode, options?: StageOptions) => Promise<Page> {
  const newPage = testBrowser();
  const own = libraryStyles();
  return async (body, { head, css = own, headers, ...options } = {}) => {
    const page = await newPage({ viewport: { width: 120, height: 120 }, ...options });
    const html = renderToString(
      <html lang="en">
        <head>
          <meta charSet="utf-8" />
          <link rel="stylesheet" href="/styles.css" />
          {head}
        </head>
        <body>{body}</body>
      </html>,
    );
    // Every request is answered here: nothing listens at the address.
    await page.route('**/*', (route) =>
      route.request().url().endsWith('/styles.css')
        ? route.fulfill({ contentType: 'text/css', body: `body { margin: 0 } ${css}` })
        : route.fulfill({ contentType: 'text/html', body: `<!doctype html>${html}`, headers }),
    );
    await page.goto('http://127.0.0.1/');
    // Forces a frame, with scripts on or off.
    await page.screenshot({
      clip: { x: 0, y: 0, width: 1, height: 1 },
      animations: 'allow',
      caret: 'initial',
    });
    return page;
  };
}
