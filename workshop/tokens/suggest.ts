import { fits, type Mode, type Slot } from '../brand/Brand.ts';
import type { Token } from './Token.ts';
import { modeOf, wordsOf } from './TokenSet.ts';

/** In shadcn's themes `accent` is a pale ground, so it comes after the others. */
const BRAND = [
  'brand primary',
  'brand',
  'primary',
  'background brand',
  'background brand primary',
  'text brand',
  'icon brand',
  'action primary',
  'interactive primary',
  'interactive',
  'accent primary',
  'accent',
  'background accent',
  'text accent',
  'button primary background',
].flatMap((name) => [name, `${name} 500`, `${name} 600`]);

/** The slots that take the brand colour. */
export const BRANDED: string[] = ['colors.accent', 'colors.indicator'];

/** What teams call each token, likeliest first. The order of the words does not count. */
const NAMES: Record<string, string[]> = {
  'colors.background': [
    'background',
    'canvas',
    'background page',
    'background body',
    'background primary',
  ],
  'colors.surface': [
    'surface',
    'card',
    'background surface',
    'background card',
    'background',
    'background primary',
  ],
  'colors.surfaceMuted': [
    'surface muted',
    'background muted',
    'muted',
    'surface secondary',
    'background secondary',
  ],
  'colors.border': ['border', 'outline', 'stroke', 'divider'],
  'colors.text': ['text', 'text primary', 'on surface', 'neutral primary'],
  'colors.textMuted': [
    'text muted',
    'on muted',
    'text secondary',
    'text subtle',
    'neutral secondary',
  ],
  'colors.accent': BRAND,
  'colors.onAccent': [
    'on brand',
    'on primary',
    'text on brand',
    'text on primary',
    'on accent',
    'text on accent',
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

const SAME = new Map(
  Object.entries({
    bg: 'background',
    fg: 'text',
    foreground: 'text',
    content: 'text',
    font: 'text',
    sm: 'small',
    md: 'medium',
    lg: 'large',
  }),
);
const FILLER =
  /^(colou?rs?|sizes?|durations?|motion|default|base|main|palette|semantic|sys|theme|tokens?|global|core|light|dark)$/;

/** Its words that say something, as one text. shadcn's `primary-foreground` is what stands on `primary`. */
function gist(name: string): string {
  const words = wordsOf(name.replace(/(primary|accent|brand|muted)[-./ ]foreground$/i, 'on $1'));
  const telling = words.flatMap((word) => (FILLER.test(word) ? [] : (SAME.get(word) ?? word)));
  return [...new Set(telling)].toSorted().join(' ');
}

/** The first word of nearly all names, such as `bs` or `acme`, unless it is one that we look for. */
function prefixOf(tokens: Token[]): string | undefined {
  const meaningful = new Set(Object.values(NAMES).flat().flatMap(wordsOf));
  const [prefix] =
    [...Map.groupBy(tokens, ({ id }) => wordsOf(id)[0] ?? '')].find(
      ([, some]) => some.length > 0.9 * tokens.length,
    ) ?? [];
  const isOwn =
    tokens.length > 8 &&
    prefix &&
    !meaningful.has(prefix) &&
    !/^(bg|fg|spac|dimension)/.test(prefix);
  return isOwn ? prefix : undefined;
}

/** For each slot, the token whose name plainly means it, if there is one. */
export function suggester(tokens: Token[], mode: Mode): (slot: Slot) => Token | undefined {
  const ids = new Set(tokens.map(({ id }) => id));
  // Beside a `primary.main`, a `primary.dark` is a shade of it, and not the dark theme's. So are
  // both beside a plain `primary`, which would itself be the light theme's.
  function isShade({ id }: Token): boolean {
    const [, name = '', joint = ''] = /^(.*)(\W)(light|dark)$/.exec(id) ?? [];
    const has = (ending: string): boolean => ids.has(name + joint + ending);
    return !!name && (['main', 'base', 'default'].some(has) || (ids.has(name) && has('light')));
  }
  const usable = tokens.filter((token) => !isShade(token));
  const ofMode = (wanted?: Mode): Token[] =>
    usable.filter((token) => (token.mode ?? modeOf(token.id)) === wanted);

  const prefix = prefixOf(tokens);
  const byGist = (some: Token[]): Map<string, Token[]> =>
    Map.groupBy(some, ({ id }) =>
      gist(prefix && id.toLowerCase().startsWith(prefix) ? id.slice(prefix.length) : id),
    );
  const [own, shared] = [byGist(ofMode(mode)), byGist(ofMode(undefined))];
  const ofLight = byGist(ofMode('light'));

  return (slot) => {
    // Grounds and text that name no theme are the light one's, but a brand colour and a measure are for both.
    const isForBoth = slot.type !== 'color' || [...BRANDED, 'colors.onAccent'].includes(slot.path);
    const places = [
      own,
      ...(mode === 'light' || isForBoth ? [shared] : []),
      ...(slot.type === 'color' ? [] : [ofLight]),
    ];
    return places
      .flatMap((place) => (NAMES[slot.path] ?? []).flatMap((name) => place.get(gist(name)) ?? []))
      .find(({ type, value }) => type === slot.type && fits(slot, value));
  };
}
