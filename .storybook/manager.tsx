import React from 'react';
import { addons, types } from 'storybook/manager-api';
import { followTheme } from '../workshop/followTheme';
import { storybookThemes } from '../workshop/storybookThemes';
import { savedBrand } from '../workshop/brand/savedBrand';
import { ThemePanel } from '../workshop/brand/ThemePanel';
import { ControlsPanel } from '../workshop/controls/ControlsPanel';
import { keepPanelOpen } from '../workshop/keepPanelOpen';
import {
  CONTROLS_PANEL,
  movePanelsFirst,
  renderPanelsOnArgsChange,
  wrapControlsPanel,
} from '../workshop/storybookInternals';
import { MotionTools } from '../workshop/motion/MotionTools';
import { syncArgsWithUrl } from '../workshop/handoff/syncArgsWithUrl';
import { hasUsage } from '../workshop/handoff/hasUsage';
import { UseComponentPanel } from '../workshop/handoff/UseComponentPanel';
import { UseItPanel } from '../workshop/handoff/UseItPanel';
import '../workshop/workshop.css';

// Storybook compiles its manager's JSX to `React.createElement`, whatever tsconfig.json says.
Object.assign(globalThis, { React });

// On a small laptop, the toolbar only fits between narrower sides, and without two tools that the browser has too.
const isNarrow = innerWidth < 1200;

addons.setConfig({
  theme: storybookThemes[location.search.includes('theme:dark') ? 'dark' : 'light'],
  layout: {
    panelPosition: 'right',
    rightPanelWidth: isNarrow ? 380 : 420,
    navSize: isNarrow ? 190 : 232,
  },
  toolbar: { zoom: { hidden: isNarrow }, fullscreen: { hidden: isNarrow } },
});

addons.register('meanwhile', (api) => {
  syncArgsWithUrl(api);
  followTheme(api);
  keepPanelOpen(api);
  renderPanelsOnArgsChange(api);
  savedBrand.share();

  const panels = addons.getElements(types.PANEL);
  wrapControlsPanel(panels, (Usual) => ({ active }) => (
    <ControlsPanel active={active}>
      <Usual active={active} />
    </ControlsPanel>
  ));
  addons.add('meanwhile/use-it', {
    type: types.PANEL,
    title: 'Use it',
    disabled(parameters) {
      const { componentPath } = Object(api.getCurrentStoryData());
      return (
        !parameters?.indicator &&
        !parameters?.usage &&
        !(componentPath?.startsWith('./src/') && hasUsage(parameters))
      );
    },
    render: ({ active }) =>
      active && (api.getCurrentParameter('indicator') ? <UseItPanel /> : <UseComponentPanel />),
  });
  addons.add('meanwhile/theme', {
    type: types.PANEL,
    title: 'Theme',
    render: ({ active }) => <ThemePanel active={active} />,
  });
  movePanelsFirst(panels, [CONTROLS_PANEL, 'meanwhile/use-it', 'meanwhile/theme']);

  addons.add('meanwhile/motion', { type: types.PREVIEW, render: MotionTools });
});
