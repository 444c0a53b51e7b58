import { defineMain } from '@storybook/react-vite/node';
import { msw } from 'msw/vite';
import { mergeConfig } from 'vite';

// The setting below comes too late for a crash at start-up, and for the test runner.
process.env.STORYBOOK_DISABLE_TELEMETRY = '1';

export default defineMain({
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  storySorts: [
    {
      order: [
        'Welcome',
        'Indicators',
        ['Gallery', 'RingSpinner', 'WheelSpinner', '*', 'In place'],
        'HOCs',
        ['States', 'Data', 'Composition', 'Props', '*'],
        'Examples',
        'Guides',
      ],
    },
  ],
  staticDirs: [{ from: '../node_modules/@fontsource-variable/inter', to: '/fonts/inter' }],
  managerHead: (head) => `${head}<link rel="stylesheet" href="fonts/inter/index.css" />`,
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, menuOnboardingChecklist: false },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [msw({ mode: 'worker-only' })],
      build: {
        // Display names such as `withLoading(UserList)` are built from function names.
        rolldownOptions: { output: { keepNames: true } },
        // Storybook's own runtime is over Vite's default limit.
        chunkSizeWarningLimit: 3000,
      },
    }),
});
