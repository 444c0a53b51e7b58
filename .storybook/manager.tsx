import React from 'react';
import { addons, types } from 'storybook/manager-api';
import { storybookTheme } from './theme';
import { CurvesPanel } from './workshop/CurvesPanel';
import { MotionTools } from './workshop/MotionTools';
import { restoreShared } from './workshop/restoreShared';
import { UseItPanel } from './workshop/UseItPanel';

// Storybook compiles its manager's JSX to `React.createElement`, whatever tsconfig.json says.
Object.assign(globalThis, { React });

addons.setConfig({
  theme: storybookTheme,
  layout: { panelPosition: 'right', rightPanelWidth: 470, navSize: 240 },
});

addons.register('meanwhile', (api) => {
  restoreShared(api);
  addons.add('meanwhile/use-it', {
    type: types.PANEL,
    title: 'Use it',
    disabled: (parameters) => !parameters?.indicator,
    render: ({ active }) => active && <UseItPanel />,
  });
  addons.add('meanwhile/curves', {
    type: types.PANEL,
    title: 'Curves',
    disabled: (parameters) => parameters?.indicator !== 'RingSpinner',
    render: ({ active }) => active && <CurvesPanel />,
  });
  addons.add('meanwhile/motion', {
    type: types.TOOL,
    title: 'Motion',
    match: ({ viewMode, storyId }) => viewMode === 'story' && !!storyId?.startsWith('indicators-'),
    render: () => <MotionTools />,
  });
});
