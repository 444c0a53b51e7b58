import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { SELECT_STORY } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { ThemeProvider } from '../../src/hocs/theme/ThemeProvider';
import { TextShimmer } from '../../src/spinners/TextShimmer';
import { allIndicators } from '../../workshop/allIndicators';
import { useBrand } from '../../workshop/brand/useBrand';
import './Hero.css';

function Card({ name, children }: { name: string; children: ReactNode }): ReactElement {
  const storyId = `indicators-${name.toLowerCase()}--playground`;
  // Following the link would load the Storybook again, and drop what has been tuned.
  function open(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || window === top) return;
    event.preventDefault();
    addons.getChannel().emit(SELECT_STORY, { storyId });
  }
  return (
    <a href={`./?path=/story/${storyId}`} target="_top" onClick={open}>
      <span>{children}</span>
      {name}
    </a>
  );
}

export function Hero(): ReactElement {
  return (
    <ThemeProvider theme={useBrand()?.dark ?? 'dark'}>
      <header className="hero">
        <h1>Meanwhile</h1>
        <p>
          Spinners that never freeze, and components and HOCs for loading, error, data and access.
        </p>
        <nav aria-label="Indicators">
          {allIndicators.map(({ name, Indicator }) => (
            <Card key={name} name={name}>
              <Indicator size={64} decorative />
            </Card>
          ))}
          <Card name="TextShimmer">
            <TextShimmer decorative style={{ fontSize: 20 }}>
              Thinking…
            </TextShimmer>
          </Card>
        </nav>
      </header>
    </ThemeProvider>
  );
}
