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
  return [...scopes].map(([scope, values]) => ({
    name: scope ? `${file} › ${scope}` : file,
    mode: modeOf(scope.replace(/:not\([^)]*\)/g, '')) ?? modeOf(file),
    tokens: [...values].map(([id, value]): RawToken => ({
      id,
      value: withReferences(value.replace(/\/\*.*?\*\//gs, '')).trim(),
    })),
  }));
}
