import { create, type ThemeVars } from 'storybook/theming';
import { themes } from '../src/hocs/theme/themes';

const { colors } = themes.light;

/** The look of Storybook itself, and of the docs pages. */
export const storybookTheme: ThemeVars = create({
  base: 'light',
  brandTitle: 'Meanwhile',
  fontBase: '"Inter Variable", system-ui, sans-serif',
  fontCode: '"JetBrains Mono Variable", ui-monospace, monospace',
  colorPrimary: colors.accent,
  colorSecondary: colors.accent,
  barSelectedColor: colors.accent,
  appBg: colors.background,
  appBorderColor: colors.border,
  textColor: colors.text,
  textMutedColor: colors.textMuted,
});
