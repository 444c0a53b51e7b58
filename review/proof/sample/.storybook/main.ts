export default {
  framework: '@storybook/react-vite',
  stories: ['../src/**/*.stories.tsx', '../stories/*.stories.tsx'],
  addons: ['@storybook/addon-a11y'],
  staticDirs: ['../public'],
};
