import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import addonA11y from '@storybook/addon-a11y';
import addonDocs from '@storybook/addon-docs';
import { definePreview } from '@storybook/react-vite';
import isChromatic from 'chromatic/isChromatic';
import { configure } from 'storybook/test';
import { createAnimationHold } from '../review/src/motion/createAnimationHold.ts';
import { createRootList } from '../review/src/motion/createRootList.ts';
import { DocsPage } from '../workshop/docs/DocsPage';
import { ThemedDocs } from '../workshop/docs/ThemedDocs';
import { handleManagerRequests } from '../workshop/handleManagerRequests';
import { followBrand } from '../workshop/brand/useBrand';
import { endPlay, InState } from '../workshop/states/InState';
import { STATE_TITLES } from '../workshop/states/stateModes';

// Long enough for the slowest backend that the controls can set.
configure({ asyncUtilTimeout: 12_000 });

const hold = isChromatic() ? createAnimationHold(createRootList()) : undefined;

handleManagerRequests();
followBrand();

export default definePreview({
  addons: [addonDocs(), addonA11y()],
  tags: ['autodocs'],
  // Another spelling of `loading`, and where a story's events are reported.
  argTypes: { isLoading: { table: { disable: true } }, track: { table: { disable: true } } },
  initialGlobals: {
    // The visual review asks for axe itself. In other tests it would only repeat that, after every render.
    a11y: { manual: navigator.webdriver },
    theme: 'light',
    dir: 'ltr',
    state: 'real',
  },
  globalTypes: {
    state: {
      description: 'State',
      toolbar: {
        dynamicTitle: true,
        icon: 'timer',
        items: Object.entries({ real: 'As it is', ...STATE_TITLES, all: 'All states' }).map(
          ([value, title]) => ({ value, title }),
        ),
      },
    },
    theme: {
      description: 'Theme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
    dir: {
      description: 'Direction of text',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'LTR', icon: 'alignleft' },
          { value: 'rtl', title: 'RTL', icon: 'alignright' },
        ],
      },
    },
  },
  parameters: {
    a11y: { test: 'error' },
    docs: {
      page: DocsPage,
      container: ThemedDocs,
      codePanel: false,
      canvas: { sourceState: 'none' },
    },
    backgrounds: {
      options: {
        white: { name: 'White', value: '#fff' },
        black: { name: 'Black', value: '#000' },
        sunset: {
          name: 'Sunset',
          value: 'linear-gradient(135deg, #ffd36e, #f0688c 50%, #4a3aa8) fixed',
        },
        checks: {
          name: 'Checks',
          value: 'repeating-conic-gradient(#c5cada 0 25%, #fff 0 50%) 0 0 / 24px 24px',
        },
      },
    },
    chromatic: { modes: { light: { theme: 'light' }, dark: { theme: 'dark' } } },
  },
  decorators: [
    (Story, context) => (
      <InState context={context}>
        {/* Decorators take args away as they go, and each copy of the story has to start with all. */}
        <Story args={context.args} />
      </InState>
    ),
  ],
  afterEach(context) {
    endPlay(context);
    hold?.();
  },
});
