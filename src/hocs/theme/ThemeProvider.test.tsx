import { render, screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { ThemeProvider, themes, WheelSpinner, withTheme, type ThemeProps } from '../../index';

const Name = withTheme(({ theme }: ThemeProps) => `${theme.name} `);

test('is light without a provider, and nests', () => {
  const { container } = render(
    <>
      <Name />
      <ThemeProvider theme="dark">
        <Name />
        <ThemeProvider>
          <Name />
        </ThemeProvider>
        <ThemeProvider theme="light">
          <Name />
        </ThemeProvider>
      </ThemeProvider>
    </>,
  );
  expect(container.textContent).toBe('light dark dark light ');
});

test('spinners take their colour from the theme', () => {
  const own = { ...themes.dark, colors: { ...themes.dark.colors, indicator: 'rgb(9, 8, 7)' } };
  render(
    <ThemeProvider theme={own}>
      <WheelSpinner />
    </ThemeProvider>,
  );
  expect(screen.getByRole('progressbar')).toHaveStyle({ color: 'rgb(9, 8, 7)' });
});

test('an unknown theme is an error that lists the known ones', () => {
  expect(() => renderToString(<ThemeProvider theme={'drak' as never} />)).toThrow(
    'ThemeProvider needs "light", "dark" or a whole theme, but got "drak".',
  );
});

test('a provider with no theme carries the one further out into a portal', () => {
  const spinner = <WheelSpinner />;
  render(
    <ThemeProvider theme="dark">
      {spinner}
      {createPortal(<ThemeProvider>{spinner}</ThemeProvider>, document.body)}
    </ThemeProvider>,
  );
  const colours = screen.getAllByRole('progressbar').map((one) => getComputedStyle(one).color);
  expect(colours).toEqual(['rgb(147, 173, 255)', 'rgb(147, 173, 255)']);
});
