'use client';

import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { expectUsage } from '../core/expectUsage';
import { themeProperties } from './themeProperties';
import { themes, type Theme } from './themes';

export interface ThemeProviderProps {
  /** `'light'`, `'dark'` or your own theme. Without it, the outer provider's theme applies. */
  theme?: Theme['name'] | Theme;
  /** The part of the app that takes this theme. */
  children?: ReactNode;
}

const ThemeContext = /* @__PURE__ */ createContext<Theme | undefined>(undefined);

/** The nearest theme: the light one if there is no provider. */
export function useTheme(): Theme {
  return useContext(ThemeContext) ?? themes.light;
}

// `Object.assign` stops Fast Refresh's lint rule from objecting that this file also exports a hook.
/**
 * Provides a theme to `useTheme` and `withTheme`, and sets it as the `--meanwhile-*` custom
 * properties that spinners read. Its wrapper element does not affect layout.
 */
export const ThemeProvider = /* @__PURE__ */ Object.assign(
  function ThemeProvider({ theme: choice, children }: ThemeProviderProps): ReactElement {
    const outer = useTheme();
    const theme = typeof choice === 'string' ? themes[choice] : (choice ?? outer);
    expectUsage(!!theme?.colors, 'ThemeProvider', '"light", "dark" or a whole theme', choice);
    const style = useMemo(
      () => ({
        display: 'contents',
        colorScheme: theme.name,
        color: theme.colors.text,
        ...themeProperties(theme),
      }),
      [theme],
    );
    return (
      <ThemeContext.Provider value={theme}>
        <div data-theme={theme.name} style={style}>
          {children}
        </div>
      </ThemeContext.Provider>
    );
  },
  { displayName: 'ThemeProvider' },
);
