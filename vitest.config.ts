import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { findBrowser } from './tools/browser/findBrowser.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** The major version of React that the project runs on. */
    react: string;
  }
}

const { options: launchOptions } = await findBrowser();

const browser = (name: string): BrowserConfigOptions => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  provider: playwright({ launchOptions }),
  instances: [{ browser: 'chromium', name }],
});

/** The library's own tests, in a real browser, on the React that `alias` names. */
const library = (react: string, alias: Record<string, string>): TestProjectInlineConfiguration => ({
  extends: './vite.config.ts',
  resolve: { alias },
  cacheDir: `node_modules/.vite/react-${react}`,
  test: {
    name: `react-${react}`,
    provide: { react },
    include: ['src/**/*.test.{ts,tsx}'],
    exclude: ['**/*.{node,slow}.test.*'],
    setupFiles: ['tools/testing/quietConsole.ts', 'tools/testing/cleanPage.ts'],
    browser: browser(`react-${react}`),
    maxWorkers: 2,
  },
});

/** Tests that drive a browser from outside, and tests of the tools. */
const outside = (name: string): TestProjectInlineConfiguration => ({
  extends: './vite.config.ts',
  test: {
    name,
    include: [`{src,stories,workshop,tools}/**/*.${name}.test.{ts,tsx}`],
    setupFiles: ['tools/testing/quietConsole.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // They mostly wait for a browser, so two fit on two cores.
    maxWorkers: 2,
    sequence: { groupOrder: 1 },
  },
});

// tools/test.ts says which of these `npm test` runs.
export default defineConfig({
  test: {
    // One line for each file: a test that drives a browser is not slow at a few seconds.
    slowTestThreshold: 30_000,
    projects: [
      library('19', {}),
      library('18', { react: 'react-18', 'react-dom': 'react-dom-18' }),
      {
        // Every story again, in a development build, where React's warnings fail it.
        extends: './vite.config.ts',
        plugins: [storybookTest({ configDir: '.storybook' })],
        test: {
          name: 'stories',
          setupFiles: ['tools/testing/quietConsole.ts', 'tools/testing/stillPlayground.ts'],
          browser: { ...browser('stories'), viewport: { width: 1200, height: 900 } },
        },
      },
      {
        test: {
          name: 'types',
          typecheck: { enabled: true, only: true, include: ['src/**/*.test-d.{ts,tsx}'] },
        },
      },
      outside('node'),
      outside('slow'),
    ],
  },
});
