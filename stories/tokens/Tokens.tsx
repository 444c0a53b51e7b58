import type { ReactElement, ReactNode } from 'react';
import { useBrand } from '../../workshop/brand/useBrand';
import { themeProperties } from '../../src/hocs/theme/themeProperties';
import { ThemeProvider } from '../../src/hocs/theme/ThemeProvider';
import { themes, type Theme } from '../../src/hocs/theme/themes';
import { ArcSpinner } from '../../src/spinners/ArcSpinner';
import { Row } from '../parts/layout';
import { contrast, PAIRS } from '../../workshop/brand/contrast';
import './Tokens.css';

function sample(property: string, value: string): ReactNode {
  if (value.startsWith('#'))
    return <span className="tokens-swatch" style={{ background: value }} />;
  if (property.includes('size')) return <ArcSpinner size={value} phase={0} decorative />;
  if (property.includes('duration')) return <ArcSpinner size={20} duration={value} decorative />;
  return (
    <span
      className="tokens-swatch"
      style={{ borderRadius: value === 'transparent' ? undefined : value }}
    />
  );
}

function Sheet({ theme }: { theme: Theme }): ReactElement {
  const { colors } = theme;
  return (
    <section className="tokens" aria-label={`The ${theme.name} theme`}>
      <h2>{theme.name}</h2>
      <ul>
        {Object.entries(themeProperties(theme)).map(([property, value]) => (
          <li key={property}>
            <span>{sample(property, value)}</span>
            <code>{property}</code>
            <code>{value}</code>
          </li>
        ))}
      </ul>
      <h3>Contrast of indicators (at least 3:1)</h3>
      {PAIRS.map(([ink, grounds]) => (
        <div key={ink} className="tokens-pairs">
          <code>{ink}</code>
          {grounds.map((ground) => (
            <span key={ground} style={{ color: colors[ink], background: colors[ground] }}>
              <ArcSpinner size={16} color={colors[ink]} phase={0} decorative />{' '}
              {contrast(colors[ink], colors[ground]).toFixed(1)}:1
              <small>{ground}</small>
            </span>
          ))}
        </div>
      ))}
    </section>
  );
}

/** Everything that `ThemeProvider` sets, read from the themes themselves. */
export function Tokens(): ReactElement {
  const brand = useBrand() ?? themes;
  return (
    <Row style={{ alignItems: 'start' }}>
      {Object.values(brand).map((theme) => (
        <ThemeProvider key={theme.name} theme={theme}>
          <Sheet theme={theme} />
        </ThemeProvider>
      ))}
    </Row>
  );
}
