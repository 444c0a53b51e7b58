import { useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { ThemeProvider } from '../src/hocs/theme/ThemeProvider';
import { themes, type Theme } from '../src/hocs/theme/themes';
import { useBrand } from './brand/useBrand';
import './Frame.css';

interface FrameProps {
  theme: Theme['name'];
  dir: 'ltr' | 'rtl';
  /** A heading, for a frame that is one of several. */
  caption?: string;
  /** For a team's own story, which keeps its own font, colour and width. */
  isPlain?: boolean;
  children: ReactNode;
}

/** What every story sits in. */
export function Frame({ theme: name, dir, caption, isPlain, children }: FrameProps): ReactElement {
  const brand = useBrand();
  const theme = (brand ?? themes)[name];
  // The page, not the frame, takes the colour, so that the backgrounds tool can replace it.
  useLayoutEffect(() => {
    document.documentElement.style.setProperty('--page', theme.colors.background);
  }, [theme]);

  return (
    <ThemeProvider theme={theme}>
      <div
        className="frame"
        dir={dir}
        data-branded={brand && true}
        data-caption={caption}
        data-plain={isPlain || undefined}
      >
        {children}
      </div>
    </ThemeProvider>
  );
}
