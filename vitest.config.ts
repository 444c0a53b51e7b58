import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { BaseSequencer, type BrowserConfigOptions, type TestSpecification } from 'vitest/node';
import { testLaunchOptions } from './tools/browser/findBrowser.ts';
import { OLDER_REACTS } from './tools/testing/olderReacts.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** The name of the project, which says what it runs on. */
    project: string;
  }
}

const launchOptions = await testLaunchOptions();

/** Each test file loads `src` again, in a new frame. No file changes during `vitest run`, so the browser may keep them. */
const server = process.argv.includes('run') ? { headers: { 'Cache-Control': 'max-age=3600' } } : {};

const BROWSER_SETUP = ['tools/testing/skipDevTools.ts', 'tools/testing/quietConsole.ts'];

const browser = (name: string): BrowserConfigOptions => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  provider: playwright({ launchOptions }),
  instances: [{ browser: 'chromium', name }],
});

/** The tests in `files`, in a real browser, with the packages that `alias` names. */
const library = (
  name: string,
  files: string,
  alias?: Record<string, string>,
): TestProjectInlineConfiguration => ({
  extends: './vite.config.ts',
  resolve: { alias },
  server,
  cacheDir: `node_modules/.vite/${name}`,
  test: {
    name,
    provide: { project: name },
    include: [`${files}.test.{ts,tsx}`],
    exclude: ['**/*.{node,slow}.test.*'],
    setupFiles: [...BROWSER_SETUP, 'tools/testing/cleanPage.ts'],
    browser: browser(name),
    maxWorkers: 2,
  },
});

const onReact = (version: string): TestProjectInlineConfiguration =>
  // Indicators have no hooks, so the oldest and the newest React are enough for them.
  library(
    `react-${version}`,
    version === OLDER_REACTS[0] ? 'src/**/*' : 'src/{waits,hocs,apollo}/**/*',
    {
      react: `react-${version}`,
      'react-dom': `react-dom-${version}`,
    },
  );

/** Tests that drive a browser from outside, and tests of the tools. */
const outside = (name: string): TestProjectInlineConfiguration => ({
  extends: './vite.config.ts',
  test: {
    name,
    include: [`{src,stories,workshop,tools,review}/**/*.${name}.test.{ts,tsx}`],
    setupFiles: ['tools/testing/quietConsole.ts'],
    // Only to end a test that hangs: on a busy machine, one takes several times as long.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // They mostly wait for a browser, so two fit on two cores.
    maxWorkers: 2,
    sequence: { groupOrder: 1 },
  },
});

/** With no earlier run to go by, Vitest starts small files last. These are small and take long, so a core would idle at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number =>
      Number(/\/(docs|sliders|runningProps)\.slow\./.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => isLong(b) - isLong(a));
  }
}

// tools/test.ts says which of these `npm test` runs.
export default defineConfig({
  test: {
    // One line for each file: a test that drives a browser is not slow at a few seconds.
    slowTestThreshold: 30_000,
    sequence: { sequencer: LongestFirst },
    projects: [
      library('react-newest', 'src/**/*'),
      ...OLDER_REACTS.map(onReact),
      library('apollo-oldest', 'src/{apollo/*,hocs/data/sources}', {
        '@apollo/client': 'apollo-client-oldest',
      }),
      {
        // Every story again, in a development build, where React's warnings fail it.
        extends: './vite.config.ts',
        server,
        // The visual review runs axe on each, in both themes.
        plugins: [
          storybookTest({ configDir: '.storybook', initialGlobals: { a11y: { manual: true } } }),
        ],
        test: {
          name: 'stories',
          setupFiles: [...BROWSER_SETUP, 'tools/testing/stillPlayground.ts'],
          browser: { ...browser('stories'), viewport: { width: 1200, height: 900 } },
          // Play functions spend much of their time waiting.
          maxWorkers: 3,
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
