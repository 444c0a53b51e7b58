import type { Theme } from '../../src/hocs/theme/themes.ts';
import { fits, type Slot } from './Brand.ts';
import type { Token } from './Token.ts';

const BRAND = ['accent', 'primary', 'brand', 'background brand', 'background accent'];

/** What teams call each token, likeliest first. The order of the words does not count. */
const NAMES: Record<string, string[]> = {
  'colors.background': ['background', 'canvas', 'background page'],
  'colors.surface': ['surface', 'card', 'background surface', 'background'],
  'colors.surfaceMuted': [
    'surface muted',
    'background muted',
    'muted',
    'surface secondary',
    'background secondary',
  ],
  'colors.border': ['border', 'outline', 'stroke', 'divider'],
  'colors.text': ['text', 'text primary', 'on surface', 'neutral primary'],
  'colors.textMuted': ['text muted', 'text secondary', 'text subtle', 'neutral secondary'],
  'colors.accent': BRAND,
  'colors.onAccent': [
    'on accent',
    'on primary',
    'on brand',
    'text on brand',
    'text on accent',
    'primary text',
  ],
  'colors.danger': ['danger', 'error', 'destructive', 'text danger', 'text error'],
  'colors.success': ['success', 'positive', 'text success', 'text positive'],
  'colors.indicator': ['indicator', 'spinner', 'progress', ...BRAND],
  'sizes.small': ['spinner small', 'icon small', 'small'],
  'sizes.medium': ['spinner medium', 'icon medium', 'medium'],
  'sizes.large': ['spinner large', 'icon large', 'large'],
  'durations.fast': ['fast', 'short'],
  'durations.normal': ['normal', 'medium'],
  'durations.slow': ['slow', 'long'],
  radius: ['radius', 'radius medium', 'border radius', 'border radius medium', 'corner'],
};

const SAME: Record<string, string> = {
  bg: 'background',
  fg: 'text',
  foreground: 'text',
  sm: 'small',
  md: 'medium',
  lg: 'large',
};
const FILLER =
  /^(colou?rs?|sizes?|durations?|motion|default|base|main|palette|semantic|sys|theme|tokens?|light|dark)$/;

const wordsOf = (text: string): string[] =>
  text
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .match(/[a-z]+|\d+/g) ?? [];

/** Its words that say something, as one text. */
function gist(name: string): string {
  const words = wordsOf(name).flatMap((word) =>
    FILLER.test(word) ? [] : Object.hasOwn(SAME, word) ? (SAME[word] ?? word) : word,
  );
  return [...new Set(words)].toSorted().join(' ');
}

/** For each slot, the token whose name plainly means it, if there is one. */
export function suggester(tokens: Token[], mode: Theme['name']): (slot: Slot) => Token | undefined {
  // A token is for the light theme unless its name or its file's says "dark". Only a colour is of no use to the other.
  const isOwn = ({ id, file }: Token): boolean =>
    wordsOf(`${id} ${file}`).includes('dark') === (mode === 'dark');
  const usable = [...tokens.filter(isOwn), ...tokens.filter(({ type }) => type !== 'color')];
  const byGist = Map.groupBy(usable, ({ id }) => gist(id));
  return (slot) =>
    (NAMES[slot.path] ?? [])
      .flatMap((name) => byGist.get(gist(name)) ?? [])
      .find(({ type, value }) => type === slot.type && fits(slot, value));
}
