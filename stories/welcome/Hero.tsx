import type { ReactElement } from 'react';
import { ThemeProvider } from '../../src/hocs/theme/ThemeProvider';
import { allIndicators } from '../../workshop/allIndicators';
import './Hero.css';

export function Hero(): ReactElement {
  return (
    <ThemeProvider theme="dark">
      <header className="hero">
        <h1>Meanwhile</h1>
        <p>
          Spinners that never freeze, and higher-order components for loading, error, data and
          access.
        </p>
        <nav aria-label="Indicators">
          {allIndicators.map(({ name, Indicator }) => (
            <a
              key={name}
              href={`./?path=/story/indicators-${name.toLowerCase()}--playground`}
              target="_top"
            >
              <span>
                <Indicator size={64} decorative />
              </span>
              {name}
            </a>
          ))}
        </nav>
      </header>
    </ThemeProvider>
  );
}
