import { create, type ThemeVars } from 'storybook/theming';
import { themes, type Theme } from '../src/hocs/theme/themes';

function lookOf({ name, colors }: Theme): ThemeVars {
  return create({
    base: name,
    brandTitle: 'Meanwhile',
    fontBase: '"Inter Variable", system-ui, sans-serif',
    fontCode: '"JetBrains Mono Variable", ui-monospace, monospace',
    colorPrimary: colors.accent,
    colorSecondary: colors.accent,
    barSelectedColor: colors.accent,
    barBg: colors.surface,
    barTextColor: colors.textMuted,
    appBg: colors.background,
    appContentBg: colors.surface,
    appPreviewBg: colors.surface,
    appBorderColor: colors.border,
    buttonBg: colors.background,
    buttonBorder: colors.border,
    booleanBg: colors.surfaceMuted,
    booleanSelectedBg: name === 'dark' ? colors.border : colors.surface,
    inputBg: name === 'dark' ? colors.background : colors.surface,
    inputBorder: colors.border,
    textColor: colors.text,
    textMutedColor: colors.textMuted,
  });
}

/** The look of Storybook itself, and of the docs pages. */
export const storybookThemes: Record<Theme['name'], ThemeVars> = {
  light: lookOf(themes.light),
  dark: lookOf(themes.dark),
};
