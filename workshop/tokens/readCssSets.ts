import { parse, type Node } from 'postcss';
import { modeOf, type RawToken, type TokenSet } from './TokenSet.ts';

/** What holds for the whole page. */
const GLOBAL = /^(@(theme|layer|supports)\b.*|(:root|:host|html|body|\*)(\s*,.*)?)$/s;

/** The selectors and at-rules around a node that narrow down where it holds. */
function scopeOf({ parent }: Node): string[] {
  if (!parent) return [];
  const { selector, name, params }: Record<string, string> = Object(parent);
  const own = selector ?? (name && `@${name} ${params}`);
  return [...scopeOf(parent), ...(own && !GLOBAL.test(own) ? [own] : [])];
}

const VARIABLE = /var\(\s*--([^\s,()]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g;

/** Where a stylesheet has a light block and no dark one, what that block overrides is the dark theme. */
function darkFirst(sets: TokenSet[]): TokenSet[] {
  const [page, ...narrower] = sets;
  if (!page || sets.some(({ mode }) => mode === 'dark') || page.mode) return sets;
  const light = narrower.filter(({ mode }) => mode === 'light').flatMap(({ tokens }) => tokens);
  const { dark = [], both = [] } = Object.groupBy(page.tokens, ({ id, value }) =>
    light.some((one) => one.id === id && one.value !== value) ? 'dark' : 'both',
  );
  return dark.length === 0
    ? sets
    : [{ ...page, tokens: both }, { ...page, mode: 'dark', tokens: dark }, ...narrower];
}

/** The custom properties of a stylesheet: one set for the whole page, and then one for each narrower scope, such as `.dark`. */
export function readCssSets(file: string, css: string): TokenSet[] {
  const scopes = new Map<string, Map<string, string>>([['', new Map()]]);
  parse(css, { map: false }).walkDecls(/^--[^*]+$/, (declaration) => {
    const scope = scopeOf(declaration).join(' ');
    const values = scopes.get(scope) ?? new Map<string, string>();
    scopes.set(scope, values.set(declaration.prop.slice(2), declaration.value));
  });

  const known = new Set([...scopes.values()].flatMap((values) => [...values.keys()]));
  const withReferences = (value: string): string =>
    value.replace(VARIABLE, (_, id: string, fallback?: string) =>
      fallback && !known.has(id) ? withReferences(fallback) : `{${id}}`,
    );
  const sets = [...scopes].map(([scope, values]): TokenSet => ({
    name: scope ? `${file} › ${scope}` : file,
    mode: modeOf(scope.replace(/:not\([^)]*\)/g, '')) ?? modeOf(file),
    tokens: [...values].map(([id, value]): RawToken => ({
      id,
      value: withReferences(value.replace(/\/\*.*?\*\//gs, '')).trim(),
    })),
  }));
  return darkFirst(sets);
}
