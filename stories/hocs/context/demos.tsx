import type { ReactElement } from 'react';
import { withTheme, type ThemeProps } from '../../../src/hocs/theme/withTheme';
import {
  withWindowSize,
  type WindowSizeOptions,
  type WindowSizeProps,
} from '../../../src/hocs/viewport/withWindowSize';
import { demo } from '../demo';
import { Note, type TitleProps } from '../Note';

/**
 * `<ThemeProvider theme="dark">` takes a built-in theme or your own, and nests. It also sets the
 * tokens as `--meanwhile-*` properties, which indicators read. `useTheme` is the same as a hook.
 */
export const WithThemeDemo = demo(() => {
  function Swatch({ title, theme }: TitleProps & ThemeProps): ReactElement {
    return <Note title={title} text={`The ${theme.name} accent is ${theme.colors.accent}.`} />;
  }

  const ThemedSwatch = withTheme(Swatch);
  return ThemedSwatch;
});

interface Breakpoint {
  /** The width from which the window counts as wide, in px. */
  breakpoint: number;
}

/** Resize the window to see it change. `useWindowSize` is the same as a hook. */
export const WithWindowSizeDemo = demo(({ serverSize }: WindowSizeOptions) => {
  function Ruler({
    title,
    breakpoint,
    windowSize,
  }: TitleProps & Breakpoint & WindowSizeProps): ReactElement {
    return (
      <Note
        title={title}
        text={windowSize.width >= breakpoint ? 'The window is wide.' : 'The window is narrow.'}
      />
    );
  }

  const WindowRuler = withWindowSize({ serverSize })(Ruler);
  return WindowRuler;
});
