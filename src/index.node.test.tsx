import { globSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { expect, test } from 'vitest';
import { packageFiles, root } from '../tools/registry/imports.js';
import { testBrowser } from '../tools/testing/testBrowser.ts';

const newPage = testBrowser();

test('importing the library adds nothing to the document', async () => {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: {
      write: false,
      lib: { entry: join(import.meta.dirname, 'index.ts'), name: 'library', formats: ['iife'] },
    },
  })) as [Rolldown.RolldownOutput];
  const page = await newPage();
  const snapshot = () =>
    page.evaluate(() => [document.documentElement.outerHTML, document.adoptedStyleSheets.length]);
  const before = await snapshot();
  expect(await page.evaluate(`${output[0].code}; Object.keys(library)`)).toContain('RingSpinner');
  expect(await snapshot()).toEqual(before);
});

test('every file of the library is in the package: to add one, run `npm run component -- <Name>`', () => {
  const reached = new Set([...packageFiles(), 'src/inferred.ts']);
  const all = globSync('src/**/*.{ts,tsx,css}', { cwd: root }).map((file) =>
    file.replaceAll('\\', '/'),
  );
  expect(
    all.filter((file) => !reached.has(file) && !/^src.examples|\.(test|stories)/.test(file)),
  ).toEqual([]);
});
