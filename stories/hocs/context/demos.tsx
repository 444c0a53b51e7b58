import type { ReactElement } from 'react';
import { Panel } from '../../../src/examples/ui/Panel';
import { ThemeProvider, useTheme } from '../../../src/hocs/theme/ThemeProvider';
import { withTheme, type ThemeProps } from '../../../src/hocs/theme/withTheme';
import { useWindowSize } from '../../../src/hocs/viewport/useWindowSize';
import {
  withWindowSize,
  type WindowSizeOptions,
  type WindowSizeProps,
} from '../../../src/hocs/viewport/withWindowSize';
import { demo } from '../demo';
import { Meter } from '../parts/Meter';
import { Stat } from '../parts/Stat';

function Palette({ theme }: ThemeProps): ReactElement {
  return (
    <Panel title={`The ${theme.name} theme`}>
      {(['accent', 'danger', 'text'] as const).map((name) => (
        <div key={name} className="ui-line">
          <span className="ui-avatar" style={{ background: theme.colors[name] }} />
          <span className="ui-grow">{name}</span>
          <span className="ui-badge">{theme.colors[name]}</span>
        </div>
      ))}
    </Panel>
  );
}

/** Switch the theme in the toolbar. Use it where CSS cannot reach, as in a canvas or a chart. */
export const WithThemeDemo = demo(() => {
  const ThemedPalette = withTheme(Palette);
  return ThemedPalette;
});

export function UseThemeDemo(): ReactElement {
  const { name, colors } = useTheme();
  return <Stat caption={`The accent of the ${name} theme`} value={colors.accent} />;
}

export function ThemeProviderDemo(): ReactElement {
  return (
    <>
      {(['light', 'dark'] as const).map((name) => (
        <ThemeProvider key={name} theme={name}>
          <div style={{ color: 'var(--meanwhile-text)' }}>
            <Meter caption={`Always ${name}`} percent={60} />
          </div>
        </ThemeProvider>
      ))}
    </>
  );
}

interface Breakpoint {
  /** The width from which the window counts as wide, in px. */
  breakpoint: number;
}

function Ruler({ breakpoint, windowSize }: Breakpoint & WindowSizeProps): ReactElement {
  const { width, height } = windowSize;
  return (
    <Stat caption="This window" value={`${width} × ${height}`}>
      <span className="ui-badge">{width >= breakpoint ? 'Wide' : 'Narrow'}</span>
    </Stat>
  );
}

/** Resize the window, or choose a viewport in the toolbar. */
export const WithWindowSizeDemo = demo(({ serverSize }: WindowSizeOptions) => {
  const WindowRuler = withWindowSize({ serverSize })(Ruler);
  return WindowRuler;
});

export function UseWindowSizeDemo(): ReactElement {
  const { width } = useWindowSize();
  return <Stat caption="Columns of 240 px that fit" value={Math.floor(width / 240)} />;
}
