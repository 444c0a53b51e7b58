import type { Theme } from './themes';

/** A theme as the `--meanwhile-*` custom properties that `ThemeProvider` sets. */
export function themeProperties({
  colors,
  sizes,
  durations,
  radius,
}: Theme): Record<string, string> {
  const named = (
    prefix: string,
    tokens: Record<string, string | number>,
    unit: string,
  ): string[][] =>
    Object.entries(tokens).map(([token, value]) => [
      `--meanwhile-${prefix}${token.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
      `${value}${unit}`,
    ]);
  return {
    ...Object.fromEntries([
      ...named('', colors, ''),
      ...named('size-', sizes, 'px'),
      ...named('duration-', durations, 'ms'),
    ]),
    '--meanwhile-radius': `${radius}px`,
    '--meanwhile-color': colors.indicator,
    '--meanwhile-ring-background': 'transparent',
  };
}
