import { useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { ThemeProvider } from '../src/hocs/theme/ThemeProvider';
import { themes, type Theme } from '../src/hocs/theme/themes';
import './Frame.css';

interface FrameProps {
  theme: Theme['name'];
  dir: 'ltr' | 'rtl';
  children: ReactNode;
}

/** What every story sits in. Pictures for visual review are cropped to it. */
export function Frame({ theme, dir, children }: FrameProps): ReactElement {
  // The page, not the frame, takes the colour, so that the backgrounds tool can replace it.
  useLayoutEffect(() => {
    document.documentElement.style.setProperty('--page', themes[theme].colors.background);
  }, [theme]);

  return (
    <ThemeProvider theme={theme}>
      <div className="frame" dir={dir}>
        {children}
      </div>
    </ThemeProvider>
  );
}
