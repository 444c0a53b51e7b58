import { playwright } from '@vitest/browser-playwright';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { findBrowser } from './tools/browser/findBrowser.ts';

const { options: launchOptions } = await findBrowser();

const browser = (name: string): BrowserConfigOptions => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  provider: playwright({ launchOptions }),
  instances: [{ browser: 'chromium', name }],
});

/** The library's own tests, in a real browser, on the React that `alias` names. */
const library = (name: string, alias: Record<string, string>): TestProjectInlineConfiguration => ({
  extends: './vite.config.ts',
  resolve: { alias },
  cacheDir: `node_modules/.vite/${name}`,
  test: {
    name,
    include: ['src/**/*.test.{ts,tsx}'],
    exclude: ['**/*.node.test.*'],
    setupFiles: ['tools/testing/quietConsole.ts', 'tools/testing/cleanPage.ts'],
    browser: browser(name),
  },
});

export default defineConfig({
  test: {
    projects: [
      library('react-19', {}),
      library('react-18', { react: 'react-18', 'react-dom': 'react-dom-18' }),
      {
        // Tests that drive a browser from outside, and tests of the tools.
        extends: './vite.config.ts',
        test: {
          name: 'node',
          include: ['{src,stories,tools}/**/*.node.test.{ts,tsx}'],
          setupFiles: ['tools/testing/quietConsole.ts'],
          testTimeout: 60_000,
          hookTimeout: 60_000,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
