import { modeOf, type TokenSet } from './TokenSet.ts';

/** What Tokens Studio and Penpot say about their sets, in the same file or in files of these names. */
export interface About {
  $themes?: unknown;
  $metadata?: unknown;
}

/** The sets with the one that wins first, each with the themes that use it. */
export function arrangeSets(sets: TokenSet[], { $themes, $metadata }: About): TokenSet[] {
  const order: unknown[] = [Object($metadata).tokenSetOrder].flat();
  const themes = [$themes].flat().map((theme) => {
    const { name, selectedTokenSets } = Object(theme);
    const used = Object.entries(Object(selectedTokenSets)).filter(([, use]) => use !== 'disabled');
    return { name: String(name), keys: used.map(([key]) => key) };
  });
  // The files may have come with a folder more, or without theirs.
  const isNamed = ({ key }: TokenSet, name: unknown): boolean =>
    `/${key}`.endsWith(`/${String(name)}`) || String(name).endsWith(`/${key}`);
  const rank = (set: TokenSet): number => order.findIndex((name) => isNamed(set, name));

  return sets
    .toSorted((a, b) => rank(b) - rank(a))
    .map((set) => {
      const own = themes
        .filter(({ keys }) => keys.some((key) => isNamed(set, key)))
        .map(({ name }) => name);
      const [mode, ...others] = new Set(own.map(modeOf));
      return { ...set, themes: own, mode: set.mode ?? (others.length === 0 ? mode : undefined) };
    });
}
