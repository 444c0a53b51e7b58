export interface Theme {
  name: 'light' | 'dark';
  colors: Record<
    | 'background'
    | 'surface'
    | 'surfaceMuted'
    | 'border'
    | 'text'
    | 'textMuted'
    | 'accent'
    | 'onAccent'
    | 'danger'
    | 'success'
    | 'indicator',
    string
  >;
  /** Sizes for indicators, in px. */
  sizes: Record<'small' | 'medium' | 'large', number>;
  /** Lengths of one cycle, in ms. */
  durations: Record<'fast' | 'normal' | 'slow', number>;
  /** The radius of a corner, in px. */
  radius: number;
}

const light: Theme = {
  name: 'light',
  colors: {
    background: '#f6f7fb',
    surface: '#ffffff',
    surfaceMuted: '#eef0f7',
    border: '#dcdfeb',
    text: '#171b2c',
    textMuted: '#565d75',
    accent: '#2347c5',
    onAccent: '#ffffff',
    danger: '#c2262e',
    success: '#16724a',
    indicator: '#2347c5',
  },
  sizes: { small: 16, medium: 40, large: 64 },
  durations: { fast: 600, normal: 1000, slow: 1600 },
  radius: 10,
};

const dark: Theme = {
  name: 'dark',
  colors: {
    background: '#0f1220',
    surface: '#181c2f',
    surfaceMuted: '#232842',
    border: '#313755',
    text: '#eceefa',
    textMuted: '#a4abc7',
    accent: '#93adff',
    onAccent: '#0f1220',
    danger: '#ff8f8f',
    success: '#62d6a0',
    indicator: '#93adff',
  },
  sizes: { small: 16, medium: 40, large: 64 },
  durations: { fast: 600, normal: 1000, slow: 1600 },
  radius: 10,
};

/** The built-in themes. Spread one to make your own. */
export const themes: Record<Theme['name'], Theme> = { light, dark };
