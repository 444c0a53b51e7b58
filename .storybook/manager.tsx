import { addons } from 'storybook/manager-api';
import { storybookTheme } from './theme';

addons.setConfig({
  theme: storybookTheme,
  layout: { panelPosition: 'right', rightPanelWidth: 460 },
});
