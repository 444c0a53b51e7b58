import { defineMain } from '@storybook/react-vite/node';
import { msw } from 'msw/vite';
import { mergeConfig } from 'vite';
import { readReference } from '../tools/storybook/readReference.ts';
import { llmsText } from '../tools/registry/llmsText.ts';
import { registryFiles } from '../tools/registry/registryFiles.ts';
import { generatedFiles } from '../tools/storybook/generatedFiles.ts';

// The setting below comes too late for a crash at start-up, and for the test runner.
process.env.STORYBOOK_DISABLE_TELEMETRY = '1';

const fonts = ['inter', 'jetbrains-mono'];

export default defineMain({
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.mdx', '../{stories,src}/**/*.stories.{ts,tsx}'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  storySorts: [
    {
      order: [
        'Welcome',
        'Tokens',
        'Indicators',
        ['Gallery', 'RingSpinner', 'WheelSpinner', '*', 'In place'],
        'Waits',
        ['Async', 'useAsync', 'AsyncBoundary', 'The life of a wait', '*', 'MeanwhileProvider'],
        'HOCs',
        ['States', 'Data', 'Composition', 'Props', '*'],
        'Examples',
        'Guides',
        [
          'Showing a query',
          'Which wait',
          'Long waits',
          'Your theme',
          'Composing',
          'Data and sessions',
          'Single-prop HOCs',
          'Choosing a screen',
          'Writing a HOC',
          'HOC or hook',
          '*',
        ],
      ],
    },
  ],
  staticDirs: fonts.map((font) => ({
    from: `../node_modules/@fontsource-variable/${font}`,
    to: `/fonts/${font}`,
  })),
  managerHead: (head) =>
    [head, ...fonts.map((font) => `<link rel="stylesheet" href="fonts/${font}/index.css" />`)].join(
      '',
    ),
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    // It takes the demo of each story for an export of the package. Agents get llms.txt instead.
    componentsManifest: false,
    // So that a search finds a wait by its other names, which are headings of the guides.
    experimentalSearchDocsHeadings: true,
    measure: false,
    outline: false,
    sidebarOnboardingChecklist: false,
    menuOnboardingChecklist: false,
  },
  // Its snippets have the same fault, so only the descriptions stay. Stories that show code give their own.
  experimental_storyDocsProvider: (usual) => ({
    ...usual,
    async extract(input) {
      const docs = await usual?.extract(input);
      if (!docs) return undefined;
      const stories = Object.values(docs.stories).map(({ id, name, description }) => [
        id,
        { id, name, description },
      ]);
      return {
        id: docs.id,
        name: docs.name,
        path: docs.path,
        stories: Object.fromEntries(stories),
      };
    },
  }),
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [
        msw({ mode: 'worker-only' }),
        generatedFiles('r/', registryFiles),
        generatedFiles('llms.txt', () => ({ 'llms.txt': llmsText })),
        generatedFiles('reference/', () => ({
          'reference/exports.json': () => JSON.stringify(readReference(), null, 2),
        })),
      ],
      // Found only when a panel first needs them, they would make the page reload.
      optimizeDeps: {
        include: [
          '@tokens-studio/sd-transforms',
          'style-dictionary/utils',
          'colorjs.io',
          'fflate',
          'json5',
          'postcss',
          'modern-gif',
          'prettier/standalone',
          'prettier/plugins/babel',
          'prettier/plugins/estree',
        ],
      },
      build: {
        // As in the build that the tests use.
        cssMinify: false,
        // Display names such as `withLoading(UserList)` are built from function names.
        rolldownOptions: { output: { keepNames: true } },
        // Storybook's own runtime is over Vite's default limit.
        chunkSizeWarningLimit: 3000,
      },
    }),
});
