import preview from '../../../.storybook/preview';
import { expectText } from '../../parts/waiting';
import { hocDocs } from '../hocDocs';
import { storyOf } from '../storyOf';
import { ThemeProviderDemo, UseThemeDemo, WithThemeDemo } from './demos';

const meta = preview.meta({
  title: 'HOCs/Theme and viewport/withTheme',
  component: WithThemeDemo,
  parameters: hocDocs('withTheme'),
});

export const Playground = meta.story({ play: expectText(/^The (light|dark) theme/) });

export const ThemeProvider = meta.story({
  name: 'ThemeProvider',
  ...storyOf('ThemeProvider', ThemeProviderDemo),
  play: expectText('Always dark'),
});

export const UseTheme = meta.story({
  name: 'useTheme',
  ...storyOf('useTheme', UseThemeDemo),
  play: expectText(/^#/),
});
